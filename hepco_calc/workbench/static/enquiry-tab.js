// The short form, opened again on its case. Each field changes the text, and the sheet follows.
import { AskedFields } from "./asked-fields.js";
import { button, debounced, el, fill, keepingFocus } from "./dom.js";
import { settings } from "./settings.js";
import { language, t, word } from "./texts.js";

const REFUSAL_PAUSE = 400; // ms: a stroke of 2500 is first a stroke of 2

/** @typedef {{key?: string, message: string}} Fault */

export class EnquiryTab {
  node = el("div.pane.short-form");
  /** @type {AskedFields | null} */
  fields = null;
  /** @type {Fault[]} */
  faults = [];
  showRefusalsSoon = debounced(() => this.showFaults(this.faults), REFUSAL_PAUSE);

  /**
   * @param {any} file the open file
   * @param {() => Promise<void>} asACycle
   */
  constructor(file, asACycle) {
    this.file = file;
    this.asACycle = asACycle;
  }

  get enquiry() {
    return this.file.form?.enquiry;
  }

  draw() {
    if (!this.enquiry) {
      this.fields = null;
      fill(this.node);
      return;
    }
    const { kind } = this.enquiry;
    const values = { ...this.enquiry.values, ...this.outstanding() };
    const asked = settings.machines[kind].filter((/** @type {{key: string}} */ { key }) => key in values);
    this.fields = new AskedFields(kind, asked, values, (key, value) =>
      this.file.change({ action: "set", path: ["enquiry", key], value, language }),
    );
    const outgrow = button(t("as_a_cycle"), this.asACycle, { id: "as-a-cycle" });
    const content = [
      el("h2", {}, word("machines", kind)),
      this.fields.node,
      el("figure", {}, this.fields.drawing),
      el("p", {}, t("as_a_cycle_help")),
      el("div.buttons", {}, outgrow),
    ];
    keepingFocus(() => fill(this.node, content));
    this.showFaults(this.faults);
  }

  // What was typed here and is not in the text yet.
  outstanding() {
    const { pending, refusals } = this.file.changes;
    const changes = [...refusals.map((/** @type {any} */ each) => each.change), ...pending];
    const own = changes.filter(({ path }) => path[0] === "enquiry");
    return Object.fromEntries(own.map(({ path, value }) => [path[1], value]));
  }

  /** @param {Fault} fault */
  fieldOf(fault) {
    return this.fields?.asked.find(({ fills }) => fault.key && new RegExp(fills).test(fault.key))?.key;
  }

  /** @param {Fault[]} faults */
  showFaults(faults) {
    this.faults = faults;
    /** @type {{path: string[], message: string}[]} */
    const refusals = this.file.changes.refusals;
    this.fields?.showFaults([
      ...refusals.filter(({ path }) => path[0] === "enquiry").map(({ path, message }) => ({ key: path[1], message })),
      ...faults.map((fault) => ({ key: this.fieldOf(fault), message: fault.message })),
    ]);
  }
}
