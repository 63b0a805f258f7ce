// Every revision with its date and its PDFs, and the next step for the current one.
import { addressOf, ask } from "./api.js";
import { approvalForm, revisionsOf, signPdf } from "./approval.js";
import { askingForm, faultsOf, tell } from "./dialogs.js";
import { button, el, fill, keepingFocus, labelled, row, table } from "./dom.js";
import { saveButton } from "./saving.js";
import { language, t, wordsOf } from "./texts.js";

const nameOf = ({ revision }) => revision || "–";

const emphasised = (text) => (text.startsWith(t("fail")) ? el("span.verdict.fail", {}, text) : text);

export class RevisionsTab {
  // `issue` saves the file and makes its PDF.
  constructor(file, issue, banners) {
    Object.assign(this, { file, issue, banners, node: el("div.pane.revisions") });
  }

  async draw(solved = this.solved) {
    this.solved = solved;
    const asked = (this.asked = {});
    const answer = this.file.loaded && await revisionsOf(this.file);
    if (!answer || asked !== this.asked) return;
    const state = JSON.stringify([answer, language, solved?.verdict, solved?.choice?.can_be_fixed, this.file.form?.values?.document]);
    if (state === this.state) return; // and what is being typed stays
    this.state = state;
    keepingFocus(() => fill(this.node, answer.revisions ? this.content(answer) : faultsOf(answer)));
  }

  content({ revisions, standing }) {
    const heads = [t("revision"), ...["date", "change"].map((key) => wordsOf({ key }).label), t("status"), "PDF"];
    const status = (each) => (each.current ? t(standing) : each.approved && t("approved"));
    return [
      el("h2", {}, t("revisions")),
      table(heads, revisions.map((each) => row(nameOf(each), el("time", {}, each.date), each.change, status(each), each.pdfs.map((pdf) => this.pdf(pdf))))),
      standing !== "draft"
        ? el("p", {}, t(standing === "approved" ? "after_approval" : "approval_without_pdf"))
        : [el("h2", {}, t("approval")), approvalForm(this.file, this.solved, () => this.issue(language), this.banners)],
      this.comparison(revisions),
    ];
  }

  pdf({ file, language: code, revision, signed, signers, superseded, approved }) {
    const name = `${code.toUpperCase()}${approved ? "" : ` (${t("draft")})`}`;
    const sign = async () => (await signPdf(file)) && this.draw();
    return el("div", {},
      el("a", { href: addressOf(file, revision), download: "", "aria-label": `PDF ${nameOf({ revision })} ${name}` }, name),
      signed && ` · ${signers.length ? t("signed_by", { names: signers.join(", ") }) : t("signed")}`,
      approved && !superseded && [" ", button(t("sign"), sign, { class: "quiet", id: `sign-${code}`, "aria-label": `${t("sign")} ${name}` })]);
  }

  // An earlier revision is known by its PDF, and the current one by the text in the page.
  comparison(revisions) {
    const sides = revisions.flatMap((each) => {
      const pdf = each.pdfs.findLast((own) => own.approved) ?? each.pdfs.at(-1);
      const now = each.current && { value: "", name: `${nameOf(each)} (${t("as_it_is_now")})` };
      return [pdf && !(each.current && !pdf.approved) && { value: pdf.file, name: nameOf(each) }, now].filter(Boolean);
    });
    if (sides.length < 2) return null;
    const earlier = Math.max(0, sides.findLastIndex(({ name }) => !name.startsWith(nameOf(revisions.at(-1)))));
    const select = (name, chosen) => labelled(t(`${name}_revision`),
      el("select", { name }, sides.map((side, index) => el("option", { value: side.value, selected: index === chosen }, side.name))));
    const compare = async (chosen) => {
      const request = { file: this.file.name, text: this.file.text, language, ...chosen };
      const answer = await ask("differences", request);
      const names = [chosen.old, chosen.new].map((value) => sides.find((side) => side.value === value).name);
      if (answer.changes) showChanges(names, answer.changes, request);
      return answer;
    };
    return [el("h2", {}, t("comparison")),
      askingForm(el("div.side-by-side", {}, select("old", earlier), select("new", sides.length - 1)), t("compare"), compare)];
  }
}

function showChanges(names, changes, request) {
  const tables = Object.entries(changes).filter(([, rows]) => rows.length)
    .map(([kind, rows]) => table([t(`changed_${kind}`), ...names], rows.map((each) => row(...each.map(emphasised)))));
  tell(names.join(" → "), el("div.changes", { tabindex: 0 }, tables.length ? tables : t("no_changes")))
    .querySelector(".buttons").prepend(saveButton(t("change_note"), "change_note", () => request));
}
