// A bare number takes the unit of its field.
import { el } from "./dom.js";
import { settings } from "./settings.js";
import { word } from "./texts.js";

const BARE = /^\s*[-+−]?(\d[\d\s.,'’]*|[.,]\d+)([eE][-+]?\d+)?\s*$/;
const QUANTITY = /^\s*[-+−]?[\d\s.,'’]*\d(?:[eE][-+]?\d+)?\s*([^\d\s.,].*?)\s*$/;

export const unitIn = (text) => (BARE.test(text) ? undefined : QUANTITY.exec(text)?.[1]);
export function knownUnitIn(text) {
  const unit = unitIn(text);
  const names = unit?.normalize("NFKC").toLowerCase().match(/\p{L}+/gu) ?? [];
  return names.every((name) => settings.unit_names.includes(name)) ? unit : undefined;
}

export const withUnit = (text, unit) => (unit && BARE.test(text) ? `${text.trim()} ${unit}` : text);

// Shows the unit beside `control` for as long as it would be added.
export function unitMark(control, unit) {
  const mark = el("span.unit", { "aria-hidden": "true" });
  const update = () => (mark.textContent = BARE.test(control.value || (control.placeholder.trim() ? "" : "0")) ? word("units", unit()) : "");
  for (const type of ["input", "blur"]) control.addEventListener(type, update);
  update();
  return el("span.with-unit", {}, control, mark);
}
