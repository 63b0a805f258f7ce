// The first view: the kinds of machine to start an enquiry from, and the project's files.
import { limitOf } from "./api.js";
import { button, el, fileButton, fill } from "./dom.js";
import { addTable, fromExample, makeDatasheet, makePack, showDeleted } from "./file-actions.js";
import { FileList } from "./file-list.js";
import { machineDrawing } from "./machines.js";
import { checkPdf } from "./pdf-check.js";
import { saveButton } from "./saving.js";
import { settings } from "./settings.js";
import { t, word } from "./texts.js";

export class ProjectView {
  constructor(main) {
    Object.assign(this, { main, life: new AbortController() });
    this.list = new FileList(this.life.signal);
    this.draw();
  }

  close() {
    this.life.abort();
  }

  draw() {
    const machines = Object.keys(settings.machines).map((kind) =>
      el("a", { href: `#enquiry=${kind}` }, machineDrawing(kind).drawing, word("machines", kind)));
    const cases = () => (this.list.documents ?? []).filter((each) => each.kind === "case");
    fill(this.main, el("div.project", {},
      el("h1", {}, settings.project.name),
      el("section", {}, el("h2", {}, t("new_enquiry")), el("nav.machines", { "aria-label": t("new_enquiry") }, machines)),
      el("div.buttons", {},
        button(t("from_example"), fromExample),
        button(t("make_datasheet"), makeDatasheet),
        button(t("make_pack"), () => makePack(cases())),
        fileButton(t("add_table"), ".csv,.tsv,.xlsx", addTable, { title: `${t("table_help")} ${limitOf("table")}` }),
        saveButton(t("table_template"), "table_template", () => ({})),
        fileButton(t("choose_pdf"), ".pdf", checkPdf, { title: `${t("pdf_help")} ${limitOf("pdf")}` }),
        button(t("deleted_files"), showDeleted)),
      el("section", {}, el("h2", {}, t("documents")), this.list.draw())));
  }
}
