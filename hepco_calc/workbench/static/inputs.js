// One field of the form, and where it is.
import { button, el } from "./dom.js";
import { settings } from "./settings.js";
import { language, t, word, wordsOf } from "./texts.js";

export const idOf = (path) => ["field", ...path].join("-");
const fold = (name) => String(name).normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const unitOf = (field) => field.example.split(" ")[1];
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

function choice(field, text, attributes) {
  const chosen = field.choices.find((each) => fold(each) === fold(text)) ?? text;
  const option = (value, label) => el("option", { value, selected: value === chosen }, label);
  return el("select", attributes,
    option("", field.default ? t("default", { value: word("choices", field.default) }) : "–"),
    [...new Set([...field.choices, chosen])].filter(Boolean).map((each) => option(each, each.split(", ").map((part) => word("choices", part)).join(", "))));
}

function control(field, value, attributes) {
  const text = Array.isArray(value) ? value.join(field.lines ? "\n\n" : ", ") : value ?? "";
  if (typeof text !== "string") return el("input", { ...attributes, value: JSON.stringify(text), readonly: true });
  if (field.choices) return choice(field, text, attributes);
  const typed = { ...attributes, value: text, autocomplete: "off", spellcheck: String(Boolean(field.lines)) };
  if (field.lines === "many") return el("textarea", { ...typed, rows: 4, placeholder: " " });
  const list = field.suggestions?.length ? `${attributes.id}:list` : null;
  // An example would pass for a value, so an empty field shows only its default or its unit.
  const placeholder = field.default || (field.example ? `… ${unitOf(field)}` : " ");
  return [
    el("input", { ...typed, list, placeholder, class: widthFor(text) }),
    list && el("datalist", { id: list }, field.suggestions.map((each) => el("option", { value: each }))),
  ];
}

export function input(field, value, path, form) {
  const { label, help } = field.words ?? wordsOf(field);
  const id = idOf(path);
  const description = [help, field.example && !/\d/.test(help) && t("unit", { unit: unitOf(field) })].filter(Boolean).join(" ");
  const one = (own, ...code) => control(field, own, {
    id: `${idOf([...path, ...code])}:input`,
    "aria-label": code.length ? `${label} (${code})` : null,
    "aria-description": description,
    oninput: ({ target }) => {
      if (target.matches("li input")) target.classList.add(widthFor(target.value));
      form.file.change({ action: field.action ?? "set", path: [...path, ...code], value: target.value });
    },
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
