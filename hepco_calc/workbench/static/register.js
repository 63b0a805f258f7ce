// The register: every PDF of the project with its standing, and what an auditor would raise.
import { addressOf, ask } from "./api.js";
import { faultsOf } from "./dialogs.js";
import { debounced, el, fill, keepingFocus, labelled, table } from "./dom.js";
import { saveButton } from "./saving.js";
import { isFound } from "./search.js";
import { language, t } from "./texts.js";
import { TrustedCertificates } from "./trusted.js";

const TYPING_PAUSE = 400; // ms
const COLUMNS = ["number", "revision", "date", "customer", "approved_by", "signers", "verdict", "status"];
const FILTERS = ["status", "customer", "verdict"];

/**
 * @typedef {{cells: Record<string, string>, status: string | null, verdict: string | null, intact: boolean}} Row
 * @typedef {{headings: Record<string, string>, rows: Row[], findings: string[], counts: string}} Register
 */

export class RegisterView {
  /** @type {Register | null} */
  register = null;
  /** @type {Record<string, string>} */
  chosen = {};
  asked = {};
  state = el("div", { role: "status" });
  findings = el("section.raised");
  filters = el("div.filters");
  list = el("div.listed");
  readSoon = debounced(() => this.read(), TYPING_PAUSE);
  search = el("input", { type: "search", id: "search", oninput: () => this.drawRows() });
  uses = el("input", { type: "search", id: "uses", oninput: this.readSoon });
  onlyRaised = el("input", { type: "checkbox", id: "only-raised", onchange: () => this.drawRows() });
  trusted = new TrustedCertificates(() => this.read());

  /** @param {Element} main */
  constructor(main) {
    this.main = main;
    this.draw();
    this.search.focus();
  }

  close() {
    this.readSoon.cancel();
    this.asked = {};
  }

  get request() {
    return { language, uses: this.uses.value };
  }

  // The server answers with its progress until it has examined every PDF.
  async read() {
    const asked = {};
    this.asked = asked;
    while (asked === this.asked) {
      const answer = await ask("register", this.request);
      if (asked !== this.asked) return;
      if (!answer.progress) {
        this.accept(answer);
        return;
      }
      const [done, total] = answer.progress;
      fill(this.state, el("progress", total ? { value: done, max: total } : {}), " ", t("examining", { done, total }));
    }
  }

  /** @param {any} answer */
  accept(answer) {
    fill(this.state, answer.rows ? answer.counts : faultsOf(answer));
    this.register = answer.rows ? answer : null;
    const findings = (this.register?.findings ?? []).map((finding) => el("li", {}, finding));
    fill(this.findings, findings.length > 0 && [el("h2", {}, answer.headings.findings), el("ol", {}, findings)]);
    keepingFocus(() => this.drawFilters());
    this.drawRows();
  }

  get shown() {
    return (this.register?.rows ?? []).filter(
      ({ cells }) =>
        FILTERS.every((key) => !this.chosen[key] || cells[key] === this.chosen[key]) &&
        (!this.onlyRaised.checked || cells.findings) &&
        isFound(this.search.value, Object.values({ ...cells, findings: "" })),
    );
  }

  /**
   * @param {string} key
   * @param {Register} register
   */
  filter(key, { rows, headings }) {
    const values = [...new Set(rows.map(({ cells }) => cells[key]).filter(Boolean))].sort();
    if (!values.includes(this.chosen[key])) this.chosen[key] = "";
    const options = values.map((value) => el("option", { value, selected: value === this.chosen[key] }, value));
    const oninput = (/** @type {{target: HTMLSelectElement}} */ { target }) => {
      this.chosen[key] = target.value;
      this.drawRows();
    };
    const select = el("select", { id: `filter-${key}`, oninput }, el("option", { value: "" }, t("all")), options);
    return labelled(headings[key], select);
  }

  drawFilters() {
    const { register } = this;
    fill(
      this.filters,
      labelled(t("filter"), this.search),
      labelled(t("relies_on"), this.uses),
      register && FILTERS.map((key) => this.filter(key, register)),
      el("label.tick", {}, this.onlyRaised, t("only_raised")),
    );
  }

  /** @param {Row} row */
  row({ cells, status, verdict, intact }) {
    const name = [cells.number, cells.title].filter(Boolean).join(" · ") || cells.file;
    const link = cells.file.startsWith("output/") ? el("a", { href: addressOf(cells.file), download: "" }, name) : name;
    const contents = [
      [cells.revision, el("small", {}, cells.change)],
      el("time", {}, cells.date),
      [cells.customer, el("small", {}, cells.project)],
      [cells.approved_by, cells.checked_by && el("small", {}, t("checked_by", { name: cells.checked_by }))],
      cells.signers,
      verdict && el(`span.verdict.${verdict}`, {}, cells.verdict),
      [cells.status, !intact && el("div.fault", {}, el("b", {}, t("not_intact")))],
    ];
    const head = el("th", { scope: "row" }, link, el("small", {}, cells.file));
    const rest = contents.map((content) => el("td", {}, content));
    return el("tr", { class: status ?? "", title: cells.findings || null }, head, rest);
  }

  drawRows() {
    const { register, shown } = this;
    const rows = shown.map((each) => this.row(each));
    const heads = COLUMNS.map((key) => register?.headings[key]);
    fill(this.list, register && (rows.length > 0 ? table(heads, rows) : el("p", {}, t("no_pdf_listed"))));
  }

  draw() {
    const files = ["pdf", "xlsx", "csv"].map((format) =>
      saveButton(t("register_as", { format: format.toUpperCase() }), "register_file", () => ({
        ...this.request,
        format,
      })),
    );
    const zip = saveButton(t("zip"), "zip", () => ({ pdfs: this.shown.map(({ cells }) => cells.file) }));
    const header = el("header", {}, el("a", { href: "#" }, `← ${t("project")}`), el("h1", {}, t("the_register")));
    this.drawFilters();
    const parts = [this.state, this.findings, this.filters, this.list, el("div.buttons", {}, files, zip)];
    fill(this.main, el("div.project.register", {}, header, parts, this.trusted.draw()));
    this.read();
  }
}
