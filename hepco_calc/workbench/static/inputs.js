// One field of the form, and where it is.
import { button, el } from "./dom.js";
import { settings } from "./settings.js";
import { language, t, word, wordsOf } from "./texts.js";
import { knownUnitIn, unitIn, unitMark, withUnit } from "./units.js";

export const idOf = (path) => ["field", ...path].join("-");
const fold = (name) => String(name).normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const unitOf = (field) => field.example?.split(" ")[1];
const widthFor = (text) => (text.length > 26 ? "longer" : text.length > 13 ? "long" : "short");

// From a fault's key, such as axis.cycle[2].move, as far as the form has it.
export function fieldPath(key, fields, values) {
  const parts = key.split(/[.[\]]+/).filter(Boolean);
  const path = [];
  for (let part = parts.shift(); part; ) {
    const field = fields.find((each) => each.key === part) ?? fields.find((each) => fold(each.key) === fold(part));
    if (!field) break;
    path.push(field.key);
    if (field.kind === "value") break;
    values = values?.[field.key];
    if (field.kind !== "group") {
      const items = field.kind === "map" ? values ?? [] : (values ?? []).map((item) => [item.name, item]);
      let index = items.findIndex(([name]) => name && name === parts[0]);
      if (index < 0 && /^\d+$/.test(parts[0] ?? "")) index = parts[0] - 1;
      if (index >= 0) parts.shift();
      else if (items.length === 1 && field.kind === "list") index = 0;
      else break;
      path.push(index);
      values = items[index]?.[1];
    }
    fields = field.fields;
    part = parts.shift() ?? field.shorthand;
  }
  return path;
}

// The labels along a path, as in "Axis › Cycle 2 › Move".
export function labelsOf(path, fields) {
  const labels = [];
  for (const part of path) {
    if (typeof part === "number") labels.push(`${labels.pop()} ${part + 1}`);
    else {
      const field = fields?.find((each) => each.key === part);
      if (!field) break; // as for the name of a mass, which is no field
      labels.push(wordsOf(field).label);
      fields = field.fields;
    }
  }
  return labels.join(" › ");
}

function choice(field, text, attributes) {
  const chosen = field.choices.find((each) => fold(each) === fold(text)) ?? text;
  const option = (value, label) => el("option", { value, selected: value === chosen }, label);
  return el("select", attributes,
    option("", field.default ? t("default", { value: word("choices", field.default) }) : "–"),
    [...new Set([...field.choices, chosen])].filter(Boolean).map((each) => option(each, each.split(", ").map((part) => word("choices", `${field.key}_${part}`, word("choices", part))).join(", "))));
}

// It keeps the unit that it last showed, so "4" typed over "3 m" is 4 m. A slip, as in "3o", is no unit.
function quantity(field, attributes, send) {
  let unit = word("typed_units", unitOf(field));
  const keepUnit = () => (unit = knownUnitIn(box.value) ?? unit);
  const box = el("input", { ...attributes,
    oninput: () => send(box, withUnit(box.value, unit)),
    onfocus: keepUnit,
    onbeforeinput: () => box.selectionEnd - box.selectionStart === box.value.length && keepUnit(),
    onchange: () => (box.value = withUnit(box.value, unit)),
  });
  return unitMark(box, () => unit);
}

function control(field, value, attributes, send) {
  attributes.oninput = ({ target }) => send(target, target.value);
  const text = Array.isArray(value) ? value.join(field.lines ? "\n\n" : ", ") : value ?? "";
  if (typeof text !== "string") return el("input", { ...attributes, value: JSON.stringify(text), readonly: true });
  if (field.choices) return choice(field, text, attributes);
  const typed = { ...attributes, value: text, autocomplete: "off", spellcheck: String(Boolean(field.lines)) };
  if (field.lines === "many") return el("textarea", { ...typed, rows: 4, placeholder: " " });
  const list = field.suggestions?.length ? `${attributes.id}:list` : null;
  // An example would pass for a value, so an empty field shows only its default or its unit.
  const own = { ...typed, list, placeholder: field.default || " ", class: widthFor(text) };
  return [
    field.example ? quantity(field, own, send) : el("input", own),
    list && el("datalist", { id: list }, field.suggestions.map((each) => el("option", { value: each }))),
  ];
}

export function input(field, value, path, form) {
  const { label, help } = field.words ?? wordsOf(field);
  const id = idOf(path);
  const description = [help, field.example && t("unit", { unit: word("units", unitIn(String(value ?? "")) ?? unitOf(field)) })].filter(Boolean).join(" ");
  const one = (own, ...code) => control(field, own, {
    id: `${idOf([...path, ...code])}:input`,
    "aria-label": code.length ? `${label} (${code})` : null,
    "aria-description": description,
  }, (target, typed) => {
    if (target.matches("li input")) target.classList.add(widthFor(target.value));
    form.file.change({ action: field.action ?? "set", path: [...path, ...code], value: typed, redraws: !code.length && path.join() === "find" });
  });
  if (field.lines && value && typeof value === "object" && !Array.isArray(value)) {
    const codes = [...new Set([...Object.keys(value), ...settings.languages])];
    return el("div.field.whole", { id }, el("span.caption", {}, label),
      el("div.languages", {}, codes.map((code) => el("label", {}, el("span", {}, code), one(value[code], code)))));
  }
  const split = () => {
    const { value: text } = document.getElementById(`${id}:input`);
    if (text.trim()) form.reshape({ action: "set", path: [...path, language], value: text }, id);
  };
  const whole = field.lines === "many" || (path.length === 1 && !field.choices);
  return el(whole ? "div.field.whole" : "div.field", { id },
    el("label.caption", { for: `${id}:input`, title: description }, label), one(value),
    field.lines && button(settings.languages.join(" "), split, {
      class: "quiet split", title: t("by_language"), "aria-label": `${t("by_language")}: ${label}`,
    }));
}

// Brings the lists of names up to the values, without drawing the form again under the user's hands.
export function showValues(fields, values, path) {
  for (const field of fields) {
    const [value, own] = [values[field.key], [...path, field.key]];
    if (!value) continue;
    if (field.kind === "group") showValues(field.fields, value, own);
    if (field.kind === "list") value.forEach((item, index) => showValues(field.fields, item, [...own, index]));
    const box = field.listed && document.getElementById(`${idOf(own)}:input`);
    if (box && box !== document.activeElement) box.value = [value].flat().join(", ");
  }
}

// What was typed, here or in another tab, and still waits for the server.
export function showPending(changes) {
  for (const { action, path, value } of changes) {
    const box = action === "set" && document.getElementById(`${idOf(path)}:input`);
    if (box && box !== document.activeElement) box.value = value;
  }
}
