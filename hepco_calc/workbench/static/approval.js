// Approving a revision, starting the next, and signing its PDF.
import { ask, failed, fault, limitOf, overLimit } from "./api.js";
import { askInDialog, askingForm } from "./dialogs.js";
import { el, labelled } from "./dom.js";
import { language, t, userText, wordsOf } from "./texts.js";

const SIGN_OFF = ["prepared_by", "checked_by", "approved_by"];

export const revisionsOf = (file, text = file.text) => ask("revisions", { file: file.name, text, language });

// The approved revision gets its PDF first, if it has none: that is all there is of it afterwards.
export async function startNextRevision(file, change) {
  const { revisions, standing } = await revisionsOf(file, file.disk.saved.text);
  const last = revisions?.find((each) => each.current);
  if (last && standing !== "draft" && !last.pdfs.some((pdf) => pdf.approved)) await ask("build", { file: file.name, language });
  const answer = await file.transform("revise", { change });
  return failed(answer) ? answer : file.save();
}

// `solved` is the last answer for the sheet. `issue` saves the case and makes its PDF: without that, there is no approval.
export function approvalForm(file, solved, issue, banners) {
  const given = file.form?.values?.document ?? {};
  const names = SIGN_OFF.map((key) => labelled(wordsOf({ model: "Document", key }).label,
    el("input", { name: key, id: `sign-off-${key}`, value: userText(given[key]), required: key === "approved_by", maxlength: 200 })));
  const freeze = solved?.choice?.can_be_fixed && el("label.tick", {}, el("input", { type: "checkbox", name: "freeze", checked: true }), t("freeze_on_approval"));
  const caution = solved?.verdict === "fail" && el("p.fault", {}, t("approving_a_fail"));
  return askingForm([el("div.side-by-side", {}, names), freeze, caution], t("approve"), async ({ freeze: ticked, ...typed }) => {
    if (!typed.approved_by.trim()) return fault(t("who_approves"));
    const answer = await file.transform("approve", { names: typed, freeze: Boolean(ticked) });
    if (failed(answer)) return answer;
    const made = await issue();
    if (!made.pdf && !made.stopped) {
      await file.withdrawApproval(answer.before);
      banners.accept({ faults: [{ message: t("not_approved") }, ...(made.faults ?? [])] });
    }
    file.history.clear(); // an approval is left by a revision, and not by Undo
    return answer;
  });
}

const base64 = (file) => new Promise((resolve) => {
  const reader = Object.assign(new FileReader(), { onloadend: () => resolve(reader.result?.split(",")[1] ?? "") });
  reader.readAsDataURL(file);
});

// The key and its passphrase go to the server in this one request. The page keeps neither.
export function signPdf(pdf) {
  return askInDialog(`${t("sign")}: ${pdf.split("/").pop()}`, [
    el("p", {}, t("sign_help")),
    labelled(t("key_file"), el("input", { type: "file", name: "key", accept: ".p12,.pfx", required: true }), limitOf("key")),
    labelled(t("passphrase"), el("input", { type: "password", name: "passphrase", autocomplete: "off" })),
    labelled(t("reason"), el("input", { name: "reason", maxlength: 200, autocomplete: "off" })),
  ], t("sign"), async ({ key, ...typed }) => overLimit("key", key) || ask("sign", { pdf, key: await base64(key), ...typed }));
}
