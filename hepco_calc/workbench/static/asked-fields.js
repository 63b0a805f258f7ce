// The fields of an enquiry, beside a drawing that shows what each means.
import { el, fill } from "./dom.js";
import { machineDrawing } from "./machines.js";
import { t, word } from "./texts.js";
import { unitMark } from "./units.js";

/** @typedef {{key: string, unit: string, required: boolean, fills: string, only_if_given: boolean}} Asked */

/** @param {string} key */
const idOf = (key) => `asked-${key}`;

export class AskedFields {
  /**
   * @param {string} kind
   * @param {Asked[]} asked
   * @param {Record<string, string>} values
   * @param {(key: string, value: string) => void} onType
   */
  constructor(kind, asked, values, onType) {
    this.kind = kind;
    this.asked = asked;
    this.onType = onType;
    const keys = asked.map(({ key }) => key);
    const { drawing, numbered } = machineDrawing(kind, /** @type {never[]} */ (keys));
    this.drawing = drawing;
    const fields = asked.map((each) => this.field(each, values[each.key] ?? "", numbered.indexOf(each.key) + 1));
    this.node = el("div.asked-fields", {}, fields);
  }

  /**
   * @param {Asked} asked
   * @param {string} value
   * @param {number} number of its mark in the drawing, or 0
   */
  field({ key, unit, required }, value, number) {
    const [label, help] = word("asked", `${this.kind}.${key}`, word("asked", key));
    const id = idOf(key);
    const box = el("input", {
      id,
      value,
      autocomplete: "off",
      list: key === "product" && "products",
      "aria-required": String(required),
      "aria-describedby": `${id}:help ${id}:fault`,
      oninput: () => this.onType(key, box.value),
      onfocus: () => this.point(key),
    });
    const mark = number > 0 && el("span.number", { "aria-hidden": "true" }, String(number));
    return el(
      "div.asked",
      {},
      el("label", { for: id }, mark, label, required && el("span.required", { title: t("required") }, " *")),
      unit ? unitMark(box, () => unit) : box,
      el("small", { id: `${id}:help` }, help),
      el("p.fault", { id: `${id}:fault` }),
    );
  }

  /** @param {string} key */
  point(key) {
    for (const mark of this.drawing.querySelectorAll("[data-asked]")) {
      mark.classList.toggle("pointed", mark.dataset.asked === key);
    }
  }

  /** @param {string} key */
  box(key) {
    return this.node.querySelector(`#${idOf(key)}`);
  }

  /** @param {{key?: string, message: string}[]} faults each under the key of its field */
  showFaults(faults) {
    for (const { key } of this.asked) {
      const own = faults.find((fault) => fault.key === key);
      fill(this.node.querySelector(`[id="${idOf(key)}:fault"]`), own?.message);
      this.box(key).ariaInvalid = own ? "true" : null;
    }
  }
}
