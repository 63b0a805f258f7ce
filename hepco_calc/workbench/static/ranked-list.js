// Every motor and gearbox that passes, the best first. It is asked for only while it is open.
import { ask } from "./api.js";
import { faultsOf } from "./dialogs.js";
import { button, el, fill, table } from "./dom.js";
import { language, t } from "./texts.js";

const AT_FIRST = 25;

/** @typedef {{name: string, why: string, check: string, find: string, takeable: boolean}} Option */

export class RankedList {
  count = AT_FIRST;
  body = el("div", { role: "status" });
  asked = {};

  /**
   * @param {{name: string, text: string}} file
   * @param {(option: Option) => Element} rowOf
   */
  constructor(file, rowOf) {
    this.file = file;
    this.rowOf = rowOf;
    this.heading = el("summary", {});
    this.node = el("details.ranked", { ontoggle: () => this.refresh() }, this.heading, this.body);
  }

  async refresh() {
    fill(this.heading, t("all_that_pass"));
    if (!this.node.hasAttribute("open")) return;
    const asked = {};
    this.asked = asked;
    const answer = await ask("ranked", { file: this.file.name, text: this.file.text, language, count: this.count });
    if (asked !== this.asked) return;
    fill(this.body, answer.lists ? this.content(answer.lists) : faultsOf(answer));
  }

  /** @param {{options: Option[], has_more: boolean}[]} lists */
  content(lists) {
    const more = () => {
      this.count *= 4;
      return this.refresh();
    };
    const tables = lists
      .filter(({ options }) => options.length > 0)
      .map(({ options }) => table([t("alternative"), t("governed_by"), ""], options.map(this.rowOf)));
    return [
      tables.length > 0 ? tables : el("p", {}, t("none_passes")),
      lists.some((list) => list.has_more) && button(t("show_more"), more),
    ];
  }
}
