// What the editor must tell or ask: a conflict, an approved revision, the outcome of an action.
import { ask } from "./api.js";
import { faultsOf } from "./dialogs.js";
import { button, el, fill, once } from "./dom.js";
import { startNextRevision } from "./approval.js";
import { language, t } from "./texts.js";

export class Banners {
  // `refocus` takes the focus from a question that has been answered.
  constructor(file, refocus) {
    Object.assign(this, { file, refocus });
    this.question = el("div", { role: "alert" });
    this.notice = el("div", { role: "status" });
    this.node = el("div.banners", {}, this.question, this.notice);
  }

  say(...content) {
    this.about = this.file.text;
    const close = button("×", () => this.say(), { class: "quiet", "aria-label": t("close") });
    fill(this.notice, content.length > 0 && el("div.banner", {}, el("div", {}, content), close));
  }

  // True if the answer was no failure.
  accept(answer) {
    if (answer.faults) this.say(faultsOf(answer));
    if (answer.held) {
      this.say(`${t("held")} `, button(t("save_anyway"), async () => this.accept(await this.file.save(true)) && this.say()));
      this.question.querySelector("input")?.focus();
    }
    return !(answer.faults || answer.stopped || answer.conflict || answer.held);
  }

  update() {
    const { theirs, gone } = this.file.disk;
    const kind = (theirs && "conflict") || (gone && "gone") || (this.file.underApproval && "approved");
    const state = [kind, language, theirs?.version].join();
    if (state !== this.state) fill(this.question, kind && this[kind]());
    this.state = state;
    if (this.about !== this.file.text) this.say();
    if (theirs) this.compare();
  }

  gone() {
    return el("p.banner.urgent", {}, t("gone"));
  }

  conflict() {
    const choose = (mine) => async () => {
      const answer = await this.file.resolveConflict(mine);
      if (this.accept(answer) && answer.kept) this.say(t("set_aside", { file: answer.kept }));
    };
    this.compared = null;
    this.difference = el("pre", { tabindex: 0 });
    return el("div.banner.urgent.conflict", {}, el("p", {}, t("conflict")), this.difference,
      el("div.buttons", {}, button(t("keep_mine"), choose(true)), button(t("take_theirs"), choose(false))));
  }

  async compare() {
    const { disk, text } = this.file;
    if (this.compared === text) return;
    this.compared = text;
    const { lines } = await ask("compare", { theirs: disk.theirs.text, mine: text });
    if (!lines || this.compared !== text) return;
    const marked = { "+": "ins", "-": "del" };
    fill(this.difference, lines.map((line) => el(marked[line[0]] ?? "span", {}, line[0] === "@" ? "…" : line, "\n")));
  }

  approved() {
    const change = el("input", { required: true, placeholder: t("what_changes"), "aria-label": t("what_changes") });
    const revise = (event) => {
      event.preventDefault();
      once(event.target, async () => this.accept(await startNextRevision(this.file, change.value)) && this.refocus());
    };
    return el("form.banner", { onsubmit: revise }, el("p", {}, t("is_approved")), change, el("button", {}, t("revise")));
  }
}
