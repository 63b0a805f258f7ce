// What if: the variants beside the design, a new one from its figures, and the envelope.
import { askInDialog } from "./dialogs.js";
import { button, el, fill, keepingFocus, labelled, row, table } from "./dom.js";
import { t } from "./texts.js";
import { unitIn, withUnit } from "./units.js";

/**
 * @typedef {{path: string, label: string, value: string}} Figure
 * @typedef {{name: string, is_a_variant: boolean, differences: string[], verdict: string, verdict_text: string,
 *   check: string, parts: string[]}} Variant
 * @typedef {{variants: Variant[], figures: Figure[], parts_to_seek: string[], can_have_an_envelope: boolean}} Solved
 */

/**
 * @param {string} name
 * @param {object} attributes
 * @param {string} label
 */
const tick = (name, attributes, label) =>
  el("label.tick", {}, el("input", { type: "checkbox", name, ...attributes }), label);

/** @param {string[]} texts */
const lines = (texts) => texts.map((text) => el("div", {}, text));

export class VariantsTab {
  node = el("div.pane.variants");

  /**
   * @param {any} file the open file
   * @param {(action: string, values: object) => Promise<void>} transform
   */
  constructor(file, transform) {
    this.file = file;
    this.transform = transform;
  }

  /** @param {Solved} solved */
  draw(solved) {
    if (!solved.variants) return;
    const heads = [t("variant"), t("what_differs"), t("verdict"), ""];
    const rows = solved.variants.map((each) => this.row(each));
    const add = button(t("add_variant"), () => this.add(solved), { id: "add-variant" });
    const content = [
      el("h2", {}, t("variants")),
      rows.length > 0 ? table(heads, rows) : el("p", {}, t("variants_help")),
      el("div.buttons", {}, add),
      solved.can_have_an_envelope && [el("h2", {}, t("envelope")), this.envelopeTick()],
    ];
    keepingFocus(() => fill(this.node, content));
  }

  envelopeTick() {
    const checked = /^(true|yes|on)$/i.test(this.file.form?.values?.envelope ?? "");
    const onchange = (/** @type {{target: HTMLInputElement}} */ { target }) =>
      this.file.change({ action: target.checked ? "set" : "remove", path: ["envelope"], value: "true", redraws: true });
    return tick("envelope", { id: "envelope", checked, onchange }, t("envelope_help"));
  }

  /** @param {Variant} variant */
  row({ name, is_a_variant, differences, verdict, verdict_text, check, parts }) {
    const remove = () => this.transform("variant", { name, changes: null });
    return row(
      name,
      [lines(differences), el("small", {}, lines(parts))],
      [el(`span.verdict.${verdict}`, {}, verdict_text), el("small", {}, check)],
      is_a_variant && button(t("remove"), remove, { class: "quiet", "aria-label": `${t("remove")}: ${name}` }),
    );
  }

  /** @param {Solved} solved */
  async add({ figures, parts_to_seek }) {
    const boxes = figures.map(({ path, label, value }) =>
      labelled(label, el("input", { name: `figure:${path}`, value, autocomplete: "off" })),
    );
    const content = [
      labelled(t("variant_name"), el("input", { name: "name", required: true, maxlength: 60, autocomplete: "off" })),
      el("fieldset.many", {}, el("legend", {}, t("variant_figures")), el("div.two-columns", {}, boxes)),
      parts_to_seek.length > 0 && tick("afresh", {}, t("variant_afresh")),
    ];
    await askInDialog(t("add_variant"), content, t("add"), (/** @type {Record<string, string>} */ typed) => {
      /** @type {Record<string, unknown>} */
      const changes = {};
      for (const { path, value } of figures) {
        const now = withUnit(typed[`figure:${path}`].trim(), unitIn(value));
        if (now !== value) changes[path] = now || null;
      }
      if (typed.afresh) changes.find = parts_to_seek;
      return this.file.transform("variant", { name: typed.name, changes });
    });
  }
}
