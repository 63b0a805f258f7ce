// The form, drawn from the models' fields.
import { button, el, fill, keepingFocus } from "./dom.js";
import { fieldPath, idOf, input, labelsOf, showPending, showValues } from "./inputs.js";
import { settings } from "./settings.js";
import { t, userText, wordsOf } from "./texts.js";

const MOST_UNFOLDED = 40;
const isGiven = (value) => value !== undefined && value !== "";
const isValue = (field) => field.kind === "value";

export class Form {
  // `tools` gives the buttons that stand beside the links to its parts.
  constructor(file, tools) {
    Object.assign(this, { file, tools });
    this.jumps = el("nav.jumps");
    this.opened = new Map(); // what the user unfolded or folded, by id
    this.fields = el("div.fields");
    this.hint = el("p.hint", { "aria-hidden": "true" });
    this.node = el("div.form", { onfocusin: ({ target }) => this.explain(target) }, this.jumps, this.fields, this.hint);
    this.faults = [];
  }

  explain(target) {
    fill(this.hint, target.getAttribute("aria-description") || t("hint"));
  }

  draw() {
    const { model, values } = this.file.form ?? {};
    this.fields.inert = false;
    this.file.changes.forgetRefusals();
    keepingFocus(() =>
      fill(this.fields, values ? this.group(settings.forms[model], values, []) : this.file.form && el("p.fault", {}, t("no_form"))));
    keepingFocus(() => fill(this.jumps, values && [this.links(settings.forms[model], values), el("span.gap"), this.tools(values)]));
    this.jumps.ariaLabel = t("go_to");
    this.explain(document.activeElement);
    this.showFaults(this.faults);
    this.focusOn(...(this.nextFocus ?? []));
    this.nextFocus = null;
  }

  // To the parts that the file has, and to the lists in them.
  links(fields, values, path = []) {
    return fields.filter((field) => !isValue(field) && (field.key === "document" || isGiven(values[field.key]))).map((field) => {
      const own = [...path, field.key];
      const link = button(wordsOf(field).label, () => this.focusOn(idOf(own)), { class: "quiet", id: `${idOf(own)}:jump` });
      return [link, !path.length && ["axis", "gantry"].includes(field.key) && this.links(field.fields, values[field.key], own)];
    });
  }

  // A change may bring others: the steps that carry a mass follow its name.
  follow() {
    const { model, values, text } = this.file.form ?? {};
    if (values && text === this.file.text && !this.file.changes.outstanding) showValues(settings.forms[model], values, []);
    showPending(this.file.changes.pending);
  }

  focusOn(...ids) {
    const node = ids.map((id) => document.getElementById(id)).find((each) => each && !each.disabled);
    for (let fold = node?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    if (node?.matches("details")) node.scrollIntoView();
    (node?.querySelector("input, select, textarea") ?? node?.querySelector("button") ?? node)?.focus();
  }

  // Until the answer, the places of the items are not known: nothing can be typed into the wrong one.
  reshape(change, ...nextFocus) {
    this.nextFocus = nextFocus;
    this.fields.inert = true;
    this.file.change({ ...change, reshapes: true });
  }

  fold(kind, id, open, summary, ...content) {
    const remember = () => this.opened.set(id, !node.open);
    const node = el(`details.${kind}`, { id, open: this.opened.get(id) ?? open },
      el("summary", { onclick: remember, id: `${id}:fold` }, summary), content);
    return node;
  }

  // The usual fields and those that have a value; the rest is folded away.
  group(fields, values, path) {
    const draw = (field) => this.field(field, values[field.key], [...path, field.key]);
    const layOut = (some) => [
      some.some(isValue) && el("div.values", {}, some.filter(isValue).map(draw)),
      some.filter((field) => !isValue(field))
        .sort((a, b) => (path.length ? 0 : isGiven(values[b.key]) - isGiven(values[a.key]))).map(draw),
    ];
    const rare = fields.filter((field) => field.rare && !isGiven(values[field.key]));
    const names = rare.map((field) => wordsOf(field).label).join(" · ");
    return [
      layOut(fields.filter((field) => !rare.includes(field)).sort((a, b) => (path.length ? a.rare - b.rare : 0))),
      rare.length > 0 && this.fold("more", `${idOf(path)}:more`, false, [t("more"), el("span", {}, ` · ${names}`)], layOut(rare)),
    ];
  }

  field(field, value, path) {
    if (isValue(field)) return input(field, value, path, this);
    const { label, help } = wordsOf(field);
    const id = idOf(path);
    const content = field.kind === "group" ? this.group(field.fields, value ?? {}, path) : this.list(field, value ?? [], path);
    const removal = field.kind === "group" && isGiven(value) && button(
      t("remove"), () => this.reshape({ action: "remove", path }, `${id}:fold`),
      { class: "quiet removal", "aria-label": `${t("remove")}: ${label}` });
    return this.fold(path.length > 1 ? "part" : "section", id, isGiven(value) || field.unfolded, label,
      removal, help && el("p.help", {}, help), content);
  }

  list(field, items, path) {
    const { label } = wordsOf(field);
    const add = () => this.reshape({ action: "add", path, value: field.key[0] }, idOf([...path, items.length]));
    const draw = field.kind === "map" && items.length > MOST_UNFOLDED ? this.foldedItem : this.item;
    return [
      el("ol", {}, items.map((_, index) => draw.call(this, field, items, path, index))),
      button(`+ ${t("add")}`, add, { id: `${idOf(path)}:add`, class: "quiet", "aria-label": `${t("add")}: ${label}` }),
    ];
  }

  // A large catalogue has too many fields to draw, so an entry gets its own when it is opened.
  foldedItem(field, items, listPath, index) {
    const id = idOf([...listPath, index]);
    if (this.opened.get(id) || this.nextFocus?.includes(id)) return this.item(field, items, listPath, index);
    const open = () => {
      this.opened.set(id, true);
      node.replaceWith(this.item(field, items, listPath, index));
      this.showFaults(this.faults);
      this.focusOn(id);
    };
    const node = el("li.folded", { id }, el("div", {}, button(userText(items[index][0]), open, { class: "quiet" })));
    return node;
  }

  item(field, items, listPath, index) {
    const at = (place) => [...listPath, place];
    const named = field.kind === "map";
    const name = `${wordsOf(field).label} ${index + 1}`;
    const tool = (key, sign, disabled, change, ...next) => button(sign, () => this.reshape(change, ...next), {
      id: `${idOf(at(index))}:${key}`, class: "quiet", title: t(key), "aria-label": `${t(key)}: ${name}`, disabled, "data-repeats": key !== "remove",
    });
    const moved = (place, ...keys) => keys.map((key) => `${idOf(at(place))}:${key}`);
    const content = el("div", {}, this.group(field.fields, named ? items[index][1] : items[index], at(index)));
    if (named) {
      const key = { key: "key", kind: "value", action: "rename", words: { label: t("key"), help: t("key_help") } };
      content.querySelector(".values").prepend(input(key, userText(items[index][0]), [...at(index), ""], this));
    }
    return el("li", { id: idOf(at(index)), role: "group", "aria-label": name }, content, el("div.tools", {},
      tool("up", "↑", index === 0, { action: "down", path: at(index - 1) }, ...moved(index - 1, "up", "down")),
      tool("down", "↓", index === items.length - 1, { action: "down", path: at(index) }, ...moved(index + 1, "down", "up")),
      tool("remove", "×", false, { action: "remove", path: at(index) }, `${idOf(listPath)}:add`)));
  }

  pathOf(fault) {
    const { model, values } = this.file.form ?? {};
    const own = values && (!fault.file || fault.file === this.file.name);
    return fault.path ?? (own ? fieldPath(fault.key ?? "", settings.forms[model], values) : []);
  }

  nameOf(fault) {
    return labelsOf(this.pathOf(fault), settings.forms[this.file.form?.model]);
  }

  // The field of a fault, or the nearest part that holds it.
  placeOf(fault) {
    const path = this.pathOf(fault);
    const ids = path.map((_, index) => idOf(path.slice(0, path.length - index)));
    return ids.map((id) => document.getElementById(id)).find(Boolean);
  }

  showFaults(faults) {
    this.faults = faults;
    this.fields.querySelectorAll(".at-field").forEach((node) => node.remove());
    for (const node of this.fields.querySelectorAll("[aria-invalid]")) node.ariaInvalid = null;
    [...this.file.changes.refusals, ...faults].forEach((fault, index) => {
      const place = this.placeOf(fault);
      if (!place) return;
      const message = el("p.fault.at-field", { id: `fault-${index}` }, fault.message);
      for (let fold = place.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
      if (place.matches(".field")) {
        place.parentElement.append(message);
        for (const control of place.querySelectorAll("input, select, textarea")) {
          control.ariaInvalid = "true";
          control.setAttribute("aria-errormessage", message.id);
        }
        if (place.contains(document.activeElement)) message.scrollIntoView({ block: "nearest" });
      } else if (place.matches("li")) place.firstChild.append(message);
      else place.firstChild.after(message);
    });
  }
}
