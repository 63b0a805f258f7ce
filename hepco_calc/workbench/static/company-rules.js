// The company's design rules, as fields of the Company dialog.
import { ask, failed } from "./api.js";
import { el, labelled } from "./dom.js";
import { mayChangeCatalogue } from "./file-actions.js";
import { t, userText, word, wordsOf } from "./texts.js";

/**
 * @typedef {object} Rule
 * @property {string} key
 * @property {string} path Such as allowances.drag.
 * @property {string} value
 * @property {string} standard
 * @property {string[] | null} choices
 */

export class CompanyRules {
  /** @type {Record<string, string>} */
  changes = {};

  /** @param {{file: string, fields: Rule[]}} stored */
  constructor({ file, fields }) {
    this.file = file;
    this.node = el(
      "details.rules",
      {},
      el("summary", {}, t("design_rules")),
      el("p", {}, t("design_rules_help")),
      el(
        "div.two-columns",
        {},
        fields.map((rule) => this.field(rule)),
      ),
    );
  }

  /** @param {Rule} rule */
  field(rule) {
    const shared = {
      id: `rule-${rule.path}`,
      oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => {
        this.changes[rule.path] = target.value;
      },
    };
    const value = userText(rule.value) || "";
    const options = rule.choices?.map((choice) =>
      el(
        "option",
        { value: choice, selected: choice === (value || rule.standard) },
        word("choices", `prefer_${choice}`),
      ),
    );
    const control = options
      ? el("select", shared, options)
      : el("input", { ...shared, value, placeholder: rule.standard });
    const { label, help } = wordsOf(rule);
    return labelled(label, control, help);
  }

  // Asks first where approved or locked-in cases would change, and gives the server's answer.
  async save() {
    if (Object.keys(this.changes).length === 0) return {};
    const tried = await ask("try_rules", { changes: this.changes });
    if (failed(tried)) return tried;
    if (!(await mayChangeCatalogue(this.file, tried.text))) return { faults: [{ message: t("rules_not_saved") }] };
    return ask("set_rules", { changes: this.changes });
  }
}
