// A PDF that is dropped on the page: what `verify` says of it, and the way on to its case.
import { failed, linkTo, sendPdf } from "./api.js";
import { faultsOf, tell } from "./dialogs.js";
import { button, el, fill } from "./dom.js";
import { t, word } from "./texts.js";

export async function checkPdf(file) {
  const findings = el("div", { role: "status" }, el("p", {}, t("verifying")));
  const dialog = tell(file.name, findings);
  const found = await sendPdf("verify", file);
  if (failed(found)) return fill(findings, faultsOf(found));
  fill(findings,
    el(`p.verdict.${found.outcome === "OK" ? "pass" : "fail"}`, {}, word("outcomes", found.outcome)),
    el("ul", {}, found.lines.map((line) => el("li", {}, line))));
  if (!["OK", "INCOMPLETE"].includes(found.outcome)) findings.append(el("p", {}, t("starts_as_a_draft")));
  dialog.querySelector(".buttons").prepend(button(t("from_pdf"), async () => {
    const made = await sendPdf("extract", file);
    if (failed(made)) return fill(findings, faultsOf(made));
    dialog.close();
    location.hash = linkTo(made.file);
  }));
}

export function acceptPdfs(area) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files") && !event.target.matches?.("input[type=file]");
  area.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  area.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    [...event.dataTransfer.files].forEach(checkPdf);
  });
}
