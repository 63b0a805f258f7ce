// What to buy, and the alternatives: one click takes one.
import { button, el, fill, keepingFocus, row, table } from "./dom.js";
import { RankedList } from "./ranked-list.js";
import { language, t } from "./texts.js";

export class ChoiceTab {
  // `transform` has the server change the case.
  constructor(file, transform) {
    Object.assign(this, { transform, node: el("div.pane.choice") });
    this.ranked = new RankedList(file, (each) => this.alternative(each));
  }

  draw(choice) {
    keepingFocus(() => fill(this.node, choice && [
      el("h2", {}, t("to_buy")),
      table([t("part"), t("chosen"), t("governed_by")], choice.parts.map(({ part, what, detail, check }) =>
        row(part, [el("b", {}, what), el("small", {}, detail)], check))),
      choice.remarks.map((remark) => el("p", {}, remark)),
      choice.alternatives.length > 0 && [
        el("h2", {}, t("alternatives")),
        table([t("alternative"), t("why_not"), ""], choice.alternatives.map((each) => this.alternative(each))),
      ],
      choice.can_be_ranked && this.ranked.node,
      el("p", {}, t(choice.is_open ? "choice_is_open" : "choice_is_fixed")),
      el("div.buttons", {},
        choice.can_be_fixed && button(t("freeze"), () => this.transform("freeze"), { id: "freeze" }),
        button(t("reopen"), () => this.transform("reopen"), { id: "reopen" })),
    ]));
    if (choice?.can_be_ranked) this.ranked.refresh();
  }

  alternative({ name, why, check, find, takeable }) {
    const take = () => this.transform("take", { find, name, language });
    return row(name, [why, el("small", {}, check)], takeable && button(t("take"), take, { "aria-label": `${t("take")}: ${name}` }));
  }
}
