// The editor's buttons, and whether the file is saved.
import { button, el, fill } from "./dom.js";
import { settings } from "./settings.js";
import { languageName, t, word } from "./texts.js";

const FORMATS = { sheet: "PDF", brief: "PDF", word: "Word" };

export class Toolbar {
  kind = "sheet";

  constructor(file, { save, issue, paste }) {
    Object.assign(this, { file, save, issue, pasteRows: paste, node: el("div.toolbar") });
  }

  draw() {
    const { file } = this;
    this.state = el("span.state", { id: "state" });
    this.undo = button(t("undo"), () => file.undo(), { id: "undo", title: "Ctrl+Z", "data-repeats": true });
    this.redo = button(t("redo"), () => file.redo(), { id: "redo", title: "Ctrl+Y", "data-repeats": true });
    this.revert = button(t("revert"), () => file.revert(), { id: "revert" });
    this.paste = button(t("paste_rows"), this.pasteRows, { id: "paste" });
    const makers = settings.languages.map((code) => button("", () => this.issue(code, this.kind), {
      id: `pdf-${code}`, title: t("make_pdf", { language: languageName(code) }),
    }));
    const choose = (kind) => {
      this.kind = kind;
      settings.languages.forEach((code, index) => fill(makers[index], `${FORMATS[kind]} ${code.toUpperCase()}`));
    };
    choose(this.kind);
    this.documents = el("div.buttons", {},
      el("select", { id: "kind", "aria-label": t("kind"), oninput: ({ target }) => choose(target.value) },
        Object.keys(FORMATS).map((kind) => el("option", { value: kind, selected: kind === this.kind }, word("kinds", kind)))),
      makers);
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
