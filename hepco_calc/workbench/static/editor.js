// One open file: its toolbar, the form or its text, and the sheet beside them.
import { addressOf, ask } from "./api.js";
import { Banners } from "./banners.js";
import { button, el, every, fill } from "./dom.js";
import { Form } from "./form.js";
import { OpenFile } from "./open-file.js";
import { settings } from "./settings.js";
import { Sheet } from "./sheet.js";
import { TextTab } from "./text-tab.js";
import { languageName, t } from "./texts.js";

const TABS = ["form", "yaml", "sheet"];

export class Editor {
  constructor(main, name) {
    const file = (this.file = new OpenFile(name));
    const onKey = (event) => this.onKey(event);
    this.life = new AbortController();
    this.form = new Form(file);
    this.text = new TextTab(file);
    this.banners = new Banners(file);
    this.sheet = new Sheet(file, { onKey, goTo: (fault) => this.goTo(fault), onFaults: (faults) => this.showFaults(faults) });
    this.toolbar = el("div.toolbar");
    this.tabs = el("nav.tabs");
    this.panes = el("div.panes", { "data-tab": "form" }, this.tabs, this.form.node, this.text.node, this.sheet.strip, this.sheet.node);
    fill(main, el("div.editor", {}, this.toolbar, this.banners.node, this.panes));

    const { signal } = this.life;
    file.addEventListener("state", () => this.update(), { signal });
    file.addEventListener("reshaped", () => this.form.draw(), { signal });
    file.addEventListener("restored", () => this.banners.say(t("restored")), { signal });
    file.addEventListener("refused", ({ detail }) => this.banners.accept({ faults: [{ message: detail }] }), { signal });
    addEventListener("keydown", onKey, { signal });
    addEventListener("storage", ({ key }) => key === file.drafts.key && file.followOtherTab(), { signal });
    addEventListener("focus", () => this.sheet.refresh(), { signal });
    this.draw();
    every(1000, signal, () => this.follow());
  }

  close() {
    this.life.abort();
    this.sheet.close();
  }

  async follow() {
    const answer = await this.file.followDisk();
    const problem = JSON.stringify(answer.faults);
    if (problem !== this.problem) this.banners.accept(answer);
    this.problem = problem;
    this.sheet.mark();
  }

  onKey(event) {
    const typing = event.target.matches("input, textarea"); // which have their own undo
    const action = { s: () => this.save(), z: !typing && (() => this.file.undo()) }[event.key];
    if (!(event.ctrlKey || event.metaKey) || !action) return;
    event.preventDefault();
    action();
  }

  showFaults(faults) {
    this.form.showFaults(faults);
    this.text.showFaults(faults);
  }

  goTo(fault) {
    const place = this.panes.dataset.tab !== "yaml" && this.form.placeOf(fault);
    this.show(place ? "form" : "yaml");
    if (place) this.form.focusOn(place.id);
    else if (fault.line && fault.file === this.file.name) this.text.goTo(fault.line);
  }

  show(tab) {
    this.panes.dataset.tab = tab;
    for (const node of this.tabs.children) node.ariaPressed = String(node.id === `tab-${tab}`);
  }

  async save() {
    if (!this.file.loaded) return false;
    const saved = this.banners.accept(await this.file.save());
    if (saved) this.banners.say();
    return saved;
  }

  async makePdf(language) {
    if (!(await this.save())) return;
    this.banners.say(t("building"));
    const answer = await ask("build", { file: this.file.name, language });
    this.banners.say();
    if (!this.banners.accept(answer)) return;
    const link = el("a", { href: addressOf(answer.pdf), download: "" }, answer.pdf);
    this.banners.say(el("p", {}, `${t("built")} `, link),
      answer.kept.map((file) => el("p", {}, t("superseded", { file }))),
      answer.warnings.map((warning) => el("p", { lang: "en" }, warning)));
    link.click();
  }

  draw() {
    const { file } = this;
    this.state = el("span.state", { id: "state" });
    this.undo = button(t("undo"), () => file.undo(), { id: "undo" });
    this.revert = button(t("revert"), () => file.revert(), { id: "revert" });
    const pdfs = settings.languages.map((code) => button(`PDF ${code.toUpperCase()}`, () => this.makePdf(code), {
      id: `pdf-${code}`, title: t("make_pdf", { language: languageName(code) }),
    }));
    fill(this.toolbar,
      el("a", { href: "#" }, `← ${t("project")}`), el("h1", {}, file.name), this.state,
      el("div.buttons", {}, this.undo, this.revert, button(t("save"), () => this.save(), { id: "save", class: "main", title: "Ctrl+S" })),
      el("div.buttons", {}, pdfs));
    fill(this.tabs, TABS.map((tab) => button(t(tab), () => this.show(tab), { id: `tab-${tab}` })));
    this.show(this.panes.dataset.tab);
    this.form.draw();
    this.sheet.showFaults();
    this.update();
  }

  update() {
    const { file } = this;
    const unsaved = file.unsaved || file.disk.gone;
    fill(this.state, file.loaded && t(unsaved ? "unsaved" : "saved"));
    this.state.classList.toggle("unsaved", unsaved);
    this.undo.disabled = !file.history.canUndo;
    this.revert.disabled = !file.unsaved;
    const refused = JSON.stringify(file.changes.refusals);
    if (refused !== this.refused) this.form.showFaults(this.form.faults);
    this.refused = refused;
    if (file.form?.text !== file.text && this.panes.dataset.tab === "yaml") this.form.fields.inert = true;
    this.text.update();
    this.banners.update();
    this.sheet.update();
  }
}
