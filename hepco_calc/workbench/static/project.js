// The project's cases and reports, and the start of a new one.
import { ask, failed, linkTo } from "./api.js";
import { button, el, every, fill, keepingFocus } from "./dom.js";
import { checkPdf } from "./pdf-check.js";
import { settings } from "./settings.js";
import { faultText, language, t, userText, word } from "./texts.js";

const SEARCH_FROM = 12; // documents
const solved = new Map(); // by file: its stamp and its result

export class ProjectView {
  constructor(main) {
    Object.assign(this, { main, documents: null, life: new AbortController() });
    this.rows = el("tbody");
    this.search = el("input", { type: "search", hidden: true, oninput: () => this.drawRows() });
    this.title = el("input", { id: "new-title", required: true, maxlength: 120, autocomplete: "off" });
    this.draw();
    every(2000, this.life.signal, () => this.refresh());
  }

  close() {
    this.life.abort();
  }

  async refresh() {
    const { documents } = await ask("project");
    if (!documents) return;
    // A report stands on its cases, so any change may alter its verdict.
    const all = documents.map((each) => each.stamp).join();
    for (const each of documents) if (each.kind === "report") each.stamp = all;
    if (JSON.stringify(documents) !== JSON.stringify(this.documents)) {
      this.documents = documents;
      this.drawRows();
    }
    this.solving ??= this.solve().finally(() => (this.solving = null));
  }

  result(entry) {
    const known = solved.get(entry.file);
    return known?.stamp === entry.stamp ? known : null;
  }

  async solve() {
    for (let next; !this.life.signal.aborted && (next = this.documents.find((each) => !this.result(each))); ) {
      const answer = await ask("verdict", { file: next.file });
      if (answer.stopped) return;
      solved.set(next.file, { ...answer, stamp: next.stamp });
      const stale = document.getElementById(`row-${next.file}`);
      keepingFocus(() => stale?.replaceWith(this.row(this.documents.find((each) => each.file === next.file) ?? next)));
    }
  }

  row(entry) {
    const result = this.result(entry);
    const verdict = result?.faults ? "invalid" : result?.verdict;
    const marks = [entry.kind === "report" && t("report"), entry.file].filter(Boolean).join(" · ");
    return el("tr", { id: `row-${entry.file}` },
      el("th", { scope: "row" },
        el("a", { href: linkTo(entry.file), id: `open-${entry.file}` }, userText(entry.title) || entry.file),
        el("small", {}, marks)),
      el("td.wide", {}, userText(entry.number)),
      el("td.wide", {}, userText(entry.revision)),
      el("td", {}, verdict ? el(`span.verdict.${verdict}`, {}, t(verdict)) : "…", el("small", {}, entry.unsaved && el("b", {}, `${t("as_saved")} `), result?.reservations?.[language])),
      el("td", {}, t(result?.approved ?? entry.approved ? "approved" : "draft"), entry.unsaved && el("small", {}, t("unsaved"))),
    );
  }

  drawRows() {
    if (!this.documents) return;
    const sought = this.search.value.toLowerCase();
    const found = this.documents.filter((each) =>
      [each.file, userText(each.title), userText(each.number)].join(" ").toLowerCase().includes(sought));
    this.search.hidden = this.documents.length < SEARCH_FROM && !sought;
    const none = !this.documents.length && el("tr", {}, el("td", { colspan: 5 }, t("no_documents")));
    keepingFocus(() => fill(this.rows, found.map((each) => this.row(each)), none));
  }

  newCase() {
    const problem = el("p.fault", { role: "alert" });
    const create = async (event) => {
      event.preventDefault();
      const example = new FormData(event.target).get("example");
      event.submitter.disabled = true;
      const answer = await ask("create", { example, title: this.title.value });
      event.submitter.disabled = false;
      if (failed(answer)) fill(problem, answer.faults?.map(faultText));
      else location.hash = linkTo(answer.file);
    };
    const examples = settings.examples.map((name, index) =>
      el("label", {}, el("input", { type: "radio", name: "example", value: name, checked: !index }), word("examples", name)));
    return el("form", { onsubmit: create },
      el("h2", {}, t("new_case")),
      el("fieldset", {}, el("legend", {}, t("start_from")), examples),
      el("label.caption", { for: "new-title" }, t("title")), this.title,
      el("button.main", {}, t("create")), problem);
  }

  draw() {
    const chooser = el("input", { type: "file", accept: ".pdf", hidden: true, onchange() {
      checkPdf(this.files[0]);
      this.value = "";
    } });
    this.search.placeholder = this.search.ariaLabel = t("filter");
    const heads = ["title", "number", "revision", "verdict", "status"].map((key) =>
      el(key === "number" || key === "revision" ? "th.wide" : "th", { scope: "col" }, t(key)));
    fill(this.main, el("div.project", {},
      el("h1", {}, settings.project.name),
      el("aside", {}, this.newCase(),
        el("section", {}, el("h2", {}, t("pdf_heading")), el("p", {}, t("pdf_help")),
          button(t("choose_pdf"), () => chooser.click()), chooser)),
      el("section", {}, el("h2", {}, t("documents")), this.search,
        el("table", {}, el("thead", {}, el("tr", {}, heads)), this.rows))));
    this.drawRows();
  }
}
