// The project's files with their verdicts: the user's own first, the newest on top.
import { ask, failed, linkTo } from "./api.js";
import { faultsOf } from "./dialogs.js";
import { button, el, every, fill, keepingFocus, table } from "./dom.js";
import { sendWhatIsUnsent } from "./draft-store.js";
import { buildTable, duplicate, mayChangeCatalogue, rename } from "./file-actions.js";
import { saveButton } from "./saving.js";
import { isFound } from "./search.js";
import { language, t, userText } from "./texts.js";

const solved = new Map(); // by file: its stamp and its result
const isSolvable = (entry) => ["case", "report"].includes(entry.kind);
const changedAt = (entry) => parseFloat(entry.changed);

export class FileList {
  documents = null;

  constructor(signal) {
    this.signal = signal;
    this.search = el("input", { type: "search", id: "search", oninput: () => this.drawRows() });
    this.notice = el("div", { role: "status" });
    this.homeless = el("div");
    this.own = el("div");
    this.examples = el("details.examples", { ontoggle: () => this.solveSoon() });
    every(2000, signal, () => this.refresh());
  }

  async refresh() {
    await sendWhatIsUnsent();
    const { documents, homeless } = await ask("project");
    if (!documents) return;
    if (homeless.join() !== this.homelessNames?.join()) this.showHomeless(homeless);
    // A report stands on its cases, and a case on its catalogues.
    const stamps = (kind) => documents.filter((each) => !kind || each.kind === kind).map((each) => each.stamp).join();
    const under = { report: stamps(), case: stamps("catalogue") };
    const listed = documents.map((each) => ({ ...each, changed: each.stamp, stamp: each.stamp + (under[each.kind] ?? "") + each.pdfs }))
      .sort((a, b) => a.example - b.example || (a.example ? 0 : changedAt(b) - changedAt(a)));
    if (JSON.stringify(listed) !== JSON.stringify(this.documents)) {
      this.documents = listed;
      this.drawRows();
    }
    this.solveSoon();
  }

  showHomeless(files = this.homelessNames ?? []) {
    this.homelessNames = files;
    fill(this.homeless, files.map((file) => el("p.banner.urgent", {}, t("homeless"), el("a", { href: linkTo(file) }, file))));
  }

  result(entry) {
    const known = solved.get(entry.file);
    return known?.stamp === entry.stamp ? known : null;
  }

  solveSoon() {
    this.solving ??= this.solve().finally(() => (this.solving = null));
  }

  // Only what is in view: the examples are many.
  async solve() {
    const waits = (each) => isSolvable(each) && !this.result(each) && (!each.example || this.examples.open);
    for (let next; !this.signal.aborted && (next = this.documents?.find(waits)); ) {
      const answer = await ask("verdict", { file: next.file });
      if (answer.stopped) return;
      solved.set(next.file, { ...answer, stamp: next.stamp });
      const stale = document.getElementById(`row-${next.file}`);
      keepingFocus(() => stale?.replaceWith(this.row(this.documents.find((each) => each.file === next.file) ?? next)));
    }
  }

  async delete({ file, kind }) {
    if (kind === "catalogue" && !(await mayChangeCatalogue(file))) return;
    const answer = await ask("delete", { file });
    const restore = async () => {
      fill(this.notice, faultsOf(await ask("restore", answer)));
      await this.refresh();
      document.getElementById(`open-${file}`)?.focus();
    };
    fill(this.notice, el("div.banner", {}, failed(answer) ? faultsOf(answer) : [t("deleted", { file }), button(t("put_back"), restore)]));
    this.notice.querySelector("button")?.focus();
  }

  actions(entry, name) {
    const action = (key, act) => button(t(key), async () => {
      await act(entry);
      await this.refresh();
    }, { class: "quiet", id: `${key}-${entry.file}`, "aria-label": `${t(key)}: ${name}` });
    return [
      entry.kind === "table" && action("build_table", buildTable),
      isSolvable(entry) && action("duplicate", duplicate),
      entry.kind !== "catalogue" && action("rename", rename),
      action("delete", (own) => this.delete(own)),
    ];
  }

  row(entry) {
    const result = this.result(entry);
    const verdict = result?.faults ? "invalid" : result?.verdict;
    const name = userText(entry.title ?? result?.title) || entry.file;
    const marks = [entry.kind !== "case" && t(entry.kind), userText(entry.number), userText(entry.customer), name !== entry.file && entry.file].filter(Boolean).join(" · ");
    const standing = result?.standing ?? (!entry.approved ? "draft" : result ? "differs" : "");
    const status = isSolvable(entry) && [userText(entry.revision), t(standing)].filter(Boolean).join(" · ");
    return el("tr", { id: `row-${entry.file}` },
      el("th", { scope: "row" },
        entry.kind === "table" ? name : el("a", { href: linkTo(entry.file), id: `open-${entry.file}` }, name), el("small", {}, marks)),
      el("td", {}, isSolvable(entry) && (verdict ? el(`span.verdict.${verdict}`, {}, result.verdict_text?.[language] ?? t(verdict)) : "…"),
        el("small.brief", {}, entry.unsaved && el("b", {}, `${t("as_saved")} `), result?.reservations?.[language])),
      el("td", {}, status, result?.signers?.length > 0 && el("small", {}, t("signed_by", { names: result.signers.join(", ") })), entry.unsaved && el("small", {}, t("unsaved"))),
      el("td.actions", {}, this.actions(entry, name)));
  }

  get found() {
    const texts = (each) => [each.title ?? this.result(each)?.title, each.number, each.customer, each.project].map(userText);
    return (this.documents ?? []).filter((each) => isFound(this.search.value, [each.file, ...texts(each)]));
  }

  drawRows() {
    if (!this.documents) return;
    const sought = this.search.value.trim();
    const found = this.found;
    const [own, examples] = [false, true].map((example) => found.filter((each) => each.example === example));
    const listed = (entries) => table([t("title"), t("verdict"), t("status"), ""], entries.map((each) => this.row(each)));
    this.examples.hidden = !examples.length;
    if (sought) this.examples.open = true;
    keepingFocus(() => {
      fill(this.own, own.length ? listed(own) : el("p", {}, t(sought ? "nothing_found" : "no_documents")));
      fill(this.examples, el("summary", { id: "examples" }, `${t("examples")} (${examples.length})`), listed(examples));
    });
  }

  draw() {
    this.search.placeholder = this.search.ariaLabel = t("filter");
    this.drawRows();
    this.showHomeless();
    const listed = () => this.found.filter((each) => isSolvable(each) && (!each.example || this.examples.open)).map((each) => each.file);
    return [el("div.searching", {}, this.search, saveButton(t("zip"), "zip", () => ({ files: listed() }))), this.notice, this.homeless, this.own, this.examples];
  }
}
