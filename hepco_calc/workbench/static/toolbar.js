// The editor's buttons, and whether the file is saved.
import { button, el, fill } from "./dom.js";
import { pasteRows } from "./pasting.js";
import { settings } from "./settings.js";
import { languageName, t } from "./texts.js";

export class Toolbar {
  constructor(file, { save, issue }) {
    Object.assign(this, { file, save, issue, node: el("div.toolbar") });
  }

  draw() {
    const { file } = this;
    this.state = el("span.state", { id: "state" });
    this.undo = button(t("undo"), () => file.undo(), { id: "undo", title: "Ctrl+Z" });
    this.redo = button(t("redo"), () => file.redo(), { id: "redo", title: "Ctrl+Y" });
    this.revert = button(t("revert"), () => file.revert(), { id: "revert" });
    this.paste = button(t("paste_rows"), () => pasteRows(file), { id: "paste" });
    this.documents = el("div.buttons", {}, settings.languages.map((code) => button(`PDF ${code.toUpperCase()}`, () => this.issue(code), {
      id: `pdf-${code}`, title: t("make_pdf", { language: languageName(code) }),
    })));
    fill(this.node,
      el("a", { href: "#" }, `← ${t("project")}`), el("h1", { title: file.name }, file.name), this.state,
      el("div.buttons", {}, this.undo, this.redo, this.revert, button(t("save"), this.save, { id: "save", class: "main", title: "Ctrl+S" })),
      this.paste, this.documents);
  }

  update() {
    const { file } = this;
    const unsaved = file.unsaved || file.disk.gone;
    fill(this.state, file.loaded && t(unsaved ? "unsaved" : "saved"));
    this.state.classList.toggle("unsaved", unsaved);
    this.undo.disabled = !file.history.canUndo;
    this.redo.disabled = !file.history.canRedo;
    this.revert.disabled = !file.unsaved;
    this.documents.hidden = file.isCatalogue;
    this.paste.hidden = !file.isCatalogue;
  }
}
