// The sheet as it follows the text, under a strip that keeps its verdict in view.
import { ask } from "./api.js";
import { button, debounced, el, fill } from "./dom.js";
import { acceptPdfs } from "./pdf-check.js";
import { settings } from "./settings.js";
import { faultNames, language, t } from "./texts.js";

const TYPING_PAUSE = 100; // ms before a text is solved
const FAULT_PAUSE = 400; // and before its faults show: a value lacks its unit for a moment as it is typed
const SLOW = 1000; // after this, a newer text no longer waits for an answer
const PAPER_WIDTH = 818; // px: A4 and a margin
const PAGE = crypto.randomUUID();

function bar({ label, comparison, utilisation, percentage, passed }) {
  const filled = el("div");
  filled.style.width = `${100 * Math.min(utilisation ?? 0, 1)}%`;
  return el(passed ? "li" : "li.over", { title: `${label}: ${comparison}` },
    el("span", {}, label), el("b", {}, percentage || t(passed ? "pass" : "fail")), el("div.bar", {}, filled));
}

export const withSubscripts = (text) => text.split(/(?<=\b\p{L})_(\w+)/u).map((part, index) => (index % 2 ? el("sub", {}, part) : part));

export class Sheet {
  constructor(file, { onFaults, onSolved, goTo, onKey, transform }) {
    Object.assign(this, { file, onFaults, onSolved, goTo, transform, sent: 0, answered: 0, faults: [] });
    this.strip = el("section.strip");
    this.verdict = el("p", { role: "status" });
    this.findings = el("div.findings");
    this.problems = el("div.problems", { "aria-live": "polite" });
    fill(this.strip, this.verdict, this.findings, this.problems);
    // No script runs in the frame, whatever a brand's templates hold.
    this.frame = el("iframe", { sandbox: "allow-same-origin", srcdoc: "<!doctype html><style></style><style></style>", onload: () => {
      const inside = this.frame.contentDocument;
      inside.querySelector("style").textContent = settings.fonts;
      inside.addEventListener("keydown", onKey);
      inside.addEventListener("click", (event) => this.followLink(event));
      acceptPdfs(inside);
      this.paint();
    } });
    this.node = el("div.sheet", {}, this.frame);
    this.resizing = new ResizeObserver(() => this.fit());
    this.resizing.observe(this.node);
    this.soon = debounced(() => this.solve(), TYPING_PAUSE);
    this.finishSoon = debounced(() => this.finish(), FAULT_PAUSE);
    this.faultsSoon = debounced(() => this.showFaults(), FAULT_PAUSE);
  }

  close() {
    this.soon.cancel();
    this.faultsSoon.cancel();
    this.finishSoon.cancel();
    this.resizing.disconnect();
  }

  get wanted() {
    return `${language}\n${this.file.text}`;
  }

  update() {
    if (this.file.text !== null && this.wanted !== this.asked && this.wanted !== this.awaited) {
      this.awaited = this.wanted;
      this.faultsSoon.cancel();
      this.soon();
    }
    this.mark();
  }

  // What the text refers to may have changed: a picture, or the cases of a report.
  refresh() {
    this.asked = null;
    this.update();
  }

  async solve() {
    if (this.answered < this.sent && performance.now() - this.since < SLOW) return this.soon();
    const [number, asked] = [++this.sent, this.wanted];
    Object.assign(this, { asked, awaited: null, since: performance.now() });
    const answer = await ask("sheet", { file: this.file.name, text: this.file.text, language, page: PAGE, quick: true });
    if (number < this.answered) return;
    this.answered = number;
    if (answer.stopped) this.asked = null;
    if (answer.html) {
      Object.assign(this, { good: answer, shown: asked, faults: [] });
      this.paint();
      this.showFaults();
      this.onSolved(answer);
      if (answer.unfinished) this.finishSoon();
    } else if (answer.faults && asked === this.wanted) {
      Object.assign(this, { faults: answer.faults, shown: null });
      this.faultsSoon();
    }
    this.mark();
  }

  // The remedies and the envelope come in a request of their own, which the next verdict does not wait for.
  async finish() {
    const { good } = this;
    if (this.stale || !good.unfinished) return;
    const answer = await ask("sheet", { file: this.file.name, text: this.file.text, language, page: `${PAGE}:rest` });
    if (good !== this.good || answer.overtaken) return;
    this.good = answer.html ? answer : { ...good, unfinished: false };
    this.paint();
    this.onSolved(this.good);
  }

  offers({ verdict, unfinished, remedies = [], can_be_shortened }) {
    const offer = (label, ...request) => button(label, () => this.stale || this.transform(...request));
    return [
      unfinished && verdict === "fail" && el("small", {}, t("seeking_remedies")),
      remedies.map(({ text, edits }) => offer(withSubscripts(text), "remedy", { edits })),
      can_be_shortened && [el("span", {}, t("can_be_shortened")), offer(t("shorten"), "shorten")],
    ];
  }

  get stale() {
    return this.shown !== this.wanted || this.file.changes.outstanding;
  }

  mark() {
    for (const node of [this.strip, this.node]) node.classList.toggle("stale", this.stale);
    this.frame.title = t("sheet");
    const stopped = !document.getElementById("stopped").hidden;
    const waiting = this.problems.hasChildNodes() || this.file.changes.refusals.length || stopped ? t("out_of_date") : t("solving");
    const mark = this.good || !this.faults.length ? waiting : t("invalid");
    this.strip.dataset.mark = this.file.text === null ? "" : mark;
  }

  paint() {
    const { good } = this;
    const inside = this.frame.contentDocument;
    const style = inside?.querySelectorAll("style")[1];
    if (!good || !style) return;
    const top = inside.scrollingElement.scrollTop;
    const parsed = new DOMParser().parseFromString(good.html, "text/html");
    if (style.textContent !== good.css) style.textContent = good.css;
    inside.documentElement.lang = parsed.documentElement.lang;
    inside.body.replaceChildren(...parsed.body.childNodes);
    this.fit();
    inside.scrollingElement.scrollTop = top;

    if (this.verdict.textContent !== good.verdict_text) fill(this.verdict, good.verdict_text);
    this.verdict.className = `verdict ${good.verdict}`;
    fill(this.findings, el("div.offers", {}, this.offers(good)), el("ul", {}, good.bars.map(bar)), el("p", {},
      (good.unsaved ?? []).map((file) => el("b.fault", {}, t("left_out", { file }), " ")),
      good.cautions.map((caution) => el("b", {}, withSubscripts(caution), " ")), withSubscripts(good.reservations),
      (good.notices ?? []).map((notice) => el("small", {}, notice))));
  }

  fit() {
    const body = this.frame.contentDocument?.body;
    if (body && this.node.clientWidth) body.style.zoom = Math.min(1.25, (this.node.clientWidth - 16) / PAPER_WIDTH);
  }

  followLink(event) {
    const link = event.target.closest("a");
    if (!link) return;
    event.preventDefault();
    this.frame.contentDocument.getElementById(link.hash.slice(1))?.scrollIntoView();
  }

  showFaults() {
    fill(this.problems, this.faults.map((fault) => {
      const inText = [fault.file !== this.file.name && fault.file, fault.cell || (fault.line && t("line", fault)), fault.key];
      const place = faultNames.of(fault) || inText.filter(Boolean).join(", ");
      return button([el("b", {}, place), " ", fault.message], () => this.goTo(fault), { class: "fault" });
    }));
    this.onFaults(this.faults);
    this.mark();
  }
}
