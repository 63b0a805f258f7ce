// The few figures of an enquiry, beside a drawing that shows what each means.
import { ask, linkTo } from "./api.js";
import { askingForm, leftOut } from "./dialogs.js";
import { el, fill } from "./dom.js";
import { sendWhatIsUnsent } from "./draft-store.js";
import { machineDrawing } from "./machines.js";
import { recall, remember, settings } from "./settings.js";
import { language, t, word } from "./texts.js";
import { unitMark } from "./units.js";

const idOf = (key) => `asked-${key}`;

export class EnquiryView {
  constructor(main, kind) {
    Object.assign(this, { main, kind, asked: settings.machines[kind], store: `enquiry:${settings.project.id}` });
    this.typed = recall(this.store) ?? {}; // kept for a look at the parts, or at another kind of machine
    this.products = el("datalist", { id: "products" });
    this.unsaved = el("div", { role: "status" });
    sendWhatIsUnsent().then(() => ask("products")).then(({ families = [], products = [], unsaved }) => {
      fill(this.products, [...families, ...products].map((value) => el("option", { value })));
      fill(this.unsaved, leftOut(unsaved));
    });
    this.draw();
    main.querySelector("input").focus();
  }

  close() {}

  field({ key, unit, required }, number) {
    const [label, help] = word("asked", `${this.kind}.${key}`, word("asked", key));
    const id = idOf(key);
    const box = el("input", {
      id, value: this.typed[key] ?? "", autocomplete: "off", list: key === "product" && "products",
      "aria-required": String(required), "aria-describedby": `${id}:help ${id}:fault`,
      oninput: () => remember(this.store, Object.assign(this.typed, { [key]: box.value })),
      onfocus: () => this.point(key),
    });
    return el("div.asked", {},
      el("label", { for: id }, number > 0 && el("span.number", { "aria-hidden": "true" }, String(number)), label,
        !required && el("span.optional", {}, ` (${t("optional")})`)),
      unit ? unitMark(box, () => unit) : box,
      el("small", { id: `${id}:help` }, help), el("p.fault", { id: `${id}:fault` }));
  }

  point(key) {
    for (const mark of this.main.querySelectorAll("[data-asked]")) mark.classList.toggle("pointed", mark.dataset.asked === key);
  }

  async send() {
    const values = Object.fromEntries(this.asked.map(({ key }) => [key, this.typed[key] ?? ""]));
    const answer = await ask("enquire", { kind: this.kind, values, language });
    if (answer.file) {
      remember(this.store, null);
      location.hash = `${linkTo(answer.file)}&tab=choice`;
      return answer;
    }
    for (const { key } of this.asked) {
      const own = answer.faults?.find((fault) => fault.key === key);
      fill(document.getElementById(`${idOf(key)}:fault`), own?.message);
      document.getElementById(idOf(key)).ariaInvalid = own ? "true" : null;
    }
    this.main.querySelector("[aria-invalid]")?.focus();
    return { ...answer, faults: answer.faults?.filter((fault) => !fault.key) };
  }

  draw() {
    const { drawing, numbered } = machineDrawing(this.kind, this.asked.map(({ key }) => key));
    const fields = this.asked.map((each) => this.field(each, numbered.indexOf(each.key) + 1));
    fill(this.main, el("div.enquiry", {},
      el("header", {}, el("a", { href: "#" }, `← ${t("project")}`), el("h1", {}, word("machines", this.kind))),
      askingForm([el("div.asked-fields", {}, fields), this.products, this.unsaved], t("choose"), () => this.send()),
      el("figure", {}, drawing, el("figcaption", {}, t(this.kind.startsWith("xy") ? "about_gantry" : "about_axis"), " ", t("about_enquiry")))));
  }
}
