// What can be done to the project's files from their list.
import { addressOf, ask, failed, linkTo, upload } from "./api.js";
import { askInDialog, faultsOf, leftOut, tell } from "./dialogs.js";
import { button, el, fill, labelled, row, table } from "./dom.js";
import { saveButton } from "./saving.js";
import { settings } from "./settings.js";
import { withSubscripts } from "./sheet.js";
import { language, t, userText, word, wordsOf } from "./texts.js";

const stemOf = (file) => file.split("/").pop().replace(/\.[^.]*$/, "");
const textField = (label, name, value = "", required = true) =>
  labelled(label, el("input", { name, value, required, maxlength: 120, autocomplete: "off", onfocus: ({ target }) => target.select() }));

function open(answer) {
  if (answer) location.hash = linkTo(answer.file);
}

export async function fromExample() {
  const examples = settings.examples.map((name, index) =>
    el("label.tick", {}, el("input", { type: "radio", name: "example", value: name, checked: !index }), word("examples", name)));
  const content = [el("fieldset", {}, el("legend", {}, t("start_from")), examples), el("p", {}, t("example_help")), textField(t("title"), "title")];
  open(await askInDialog(t("from_example"), content, t("create"), (values) => ask("create", values)));
}

export async function makeDatasheet() {
  const { families = [], products = [] } = await ask("products");
  const group = (label, names, text = (name) => name) => el("optgroup", { label }, names.map((value) => el("option", { value }, text(value))));
  const subjects = el("select", { name: "subject" },
    group(t("a_product"), products), group(t("a_family"), families), group(t("a_method"), settings.datasheets, (name) => word("choices", name)));
  open(await askInDialog(t("make_datasheet"), labelled(t("datasheet_of"), subjects, t("datasheet_help")), t("create"), (values) => ask("datasheet", values)));
}

export async function duplicate({ file, title }) {
  const content = [
    textField(t("title"), "title", title ? t("copy_of", { title: userText(title) }) : "", Boolean(title)),
    textField(wordsOf({ key: "customer" }).label, "customer", "", false),
  ];
  open(await askInDialog(t("duplicate"), content, t("create"), (values) => ask("duplicate", { file, ...values })));
}

export const rename = ({ file }) =>
  askInDialog(t("rename"), textField(t("file_name"), "name", stemOf(file)), t("rename"), (values) => ask("rename", { file, ...values }));

// Asks first where approved or locked-in cases would change. Without a text, the catalogue is to be deleted.
export async function mayChangeCatalogue(file, text = null) {
  const { affected = [] } = await ask("affected", { file, text });
  if (!affected.length) return true;
  const verdict = (kind) => el(`span.verdict.${kind}`, {}, t(kind));
  const rows = affected.map((each) =>
    row([userText(each.title) || each.file, each.approved && el("small", {}, t("approved"))], verdict(each.before), verdict(each.after)));
  const content = [el("p", {}, t("cases_change")), el("div.changes", {}, table([t("title"), t("before"), t("after")], rows))];
  return Boolean(await askInDialog(t("parts"), content, t(text === null ? "delete_anyway" : "save_parts_anyway"), () => ({})));
}

export async function makePack(cases) {
  const ticks = cases.map(({ file, title, unsaved }) =>
    el("label.tick", {}, el("input", { type: "checkbox", name: `file:${file}` }), userText(title) || file,
      unsaved && el("span.fault", {}, ` (${t("unsaved")})`)));
  const content = [textField(t("title"), "title"), el("fieldset.many", {}, el("legend", {}, t("pack_help")), ticks)];
  open(await askInDialog(t("make_pack"), content, t("create"), ({ title, ...ticked }) =>
    ask("pack", { title, files: Object.keys(ticked).map((name) => name.slice("file:".length)) })));
}

export async function buildTable({ file }) {
  const outcome = el("div.changes.rows", { role: "status" }, t("building"));
  tell(file, outcome);
  const answer = await ask("build_table", { file, language });
  if (failed(answer)) return fill(outcome, faultsOf(answer));
  const download = (path, revision) => el("a", { href: addressOf(path, revision ?? ""), download: "" }, path.split("/").pop());
  const verdict = (each) => [
    el(`span.verdict.${each.verdict}`, {}, each.verdict_text),
    [...each.cautions, ...each.warnings].map((caution) => el("p", {}, el("b", {}, withSubscripts(caution)))),
    el("small", {}, withSubscripts(each.reservations)),
  ];
  const notices = [...new Set(answer.rows.flatMap((each) => each.notices ?? []))].map((notice) => el("p", {}, notice));
  const rows = answer.rows.map((each) =>
    row(each.name, each.faults.length ? faultsOf(each) : verdict(each), each.pdf.length > 0 && download(each.pdf, each.revision)));
  const pdfs = answer.rows.map((each) => each.pdf).filter((pdf) => pdf.length);
  fill(outcome, el("p", {}, `${t("register")} `, download(answer.register), " ", pdfs.length > 1 && saveButton(t("zip"), "zip", () => ({ pdfs }))), leftOut(answer.unsaved), notices,
    table([t("title"), t("verdict"), "PDF"], rows));
}

export async function addTable(file) {
  const answer = await upload("table", file);
  return failed(answer) ? tell(file.name, faultsOf(answer)) : buildTable(answer);
}

export async function showDeleted() {
  const { deleted = [] } = await ask("deleted");
  const restore = (kept) => async ({ target }) => {
    const answer = await ask("restore", { kept });
    target.replaceWith(...(failed(answer) ? faultsOf(answer) : [t("put_back_as", answer)]));
    dialog.querySelector("button").focus();
  };
  const day = (kept) => kept.replace(/^(\d{4})(\d\d)(\d\d).*/s, "$1-$2-$3");
  const rows = deleted.map((kept) => row(kept.slice(kept.indexOf("/") + 1), day(kept), button(t("put_back"), restore(kept))));
  const dialog = tell(t("deleted_files"), rows.length ? table([t("file_name"), t("deleted_on"), ""], rows) : el("p", {}, t("nothing_deleted")));
}
