// One open file: its toolbar, its tabs, and the sheet beside them.
import { failed, limitOf, linkTo, upload } from "./api.js";
import { Banners } from "./banners.js";
import { ChoiceTab } from "./choice-tab.js";
import { makeDocument } from "./documents.js";
import { button, el, every, fileButton, fill, keepingFocus } from "./dom.js";
import { EnquiryTab } from "./enquiry-tab.js";
import { mayChangeCatalogue } from "./file-actions.js";
import { Form } from "./form.js";
import { OpenFile } from "./open-file.js";
import { pasteRows } from "./pasting.js";
import { RevisionsTab } from "./revisions-tab.js";
import { Sheet } from "./sheet.js";
import { TextTab } from "./text-tab.js";
import { faultNames, t } from "./texts.js";
import { Toolbar } from "./toolbar.js";
import { VariantsTab } from "./variants-tab.js";

const TABS = ["enquiry", "choice", "variants", "form", "revisions", "yaml", "sheet"];

export class Editor {
  constructor(main, name, tab) {
    const file = (this.file = new OpenFile(name));
    const onKey = (event) => this.onKey(event);
    const issue = (...what) => this.issue(...what);
    this.life = new AbortController();
    this.toolbar = new Toolbar(file, { save: () => this.save(), issue, paste: () => this.paste() });
    this.form = new Form(file, (values) => this.formTools(values));
    this.text = new TextTab(file);
    this.choice = new ChoiceTab(file, (...request) => this.transform(...request));
    this.enquiry = new EnquiryTab(file, () => this.transform("as_a_cycle"));
    this.variants = new VariantsTab(file, (...request) => this.transform(...request));
    this.opensOnItsEnquiry = !TABS.includes(tab);
    this.banners = new Banners(file, () => this.focusOnTab());
    this.revisions = new RevisionsTab(file, issue, this.banners);
    this.sheet = new Sheet(file, {
      onKey,
      goTo: (fault) => this.goTo(fault),
      onFaults: (faults) => this.showFaults(faults),
      onSolved: () => this.showSolved(),
      transform: (...request) => this.transform(...request),
    });
    faultNames.of = (fault) => this.form.nameOf(fault);
    this.tabs = el("nav.tabs");
    this.panes = el("div.panes", { "data-tab": TABS.includes(tab) ? tab : "form" },
      this.tabs, [this.enquiry, this.choice, this.variants, this.form, this.revisions, this.text].map((each) => each.node), this.sheet.strip, this.sheet.node);
    fill(main, el("div.editor", {}, this.toolbar.node, this.banners.node, this.panes));

    const { signal } = this.life;
    file.addEventListener("state", () => this.update(), { signal });
    file.addEventListener("reshaped", () => this.drawForms(), { signal });
    file.addEventListener("restored", () => this.banners.say(t("restored")), { signal });
    file.addEventListener("refused", ({ detail }) => this.banners.accept({ faults: [{ message: detail }] }), { signal });
    file.drafts.onDisplaced = (name) => this.banners.say(t("displaced"), " ", el("a", { href: linkTo(name) }, name));
    addEventListener("keydown", onKey, { signal });
    addEventListener("storage", ({ key }) => key === file.drafts.key && file.followOtherTab(), { signal });
    for (const type of ["focus", "company"]) addEventListener(type, () => this.sheet.refresh(), { signal });
    this.draw();
    this.focusOnTab();
    every(1000, signal, () => this.follow());
  }

  get tab() {
    return this.panes.dataset.tab;
  }

  close() {
    faultNames.of = () => "";
    this.life.abort();
    this.sheet.close();
  }

  async follow() {
    const answer = await this.file.followDisk();
    if (answer.moved && !this.life.signal.aborted) location.replace(linkTo(answer.moved));
    const problem = JSON.stringify(answer.faults);
    if (problem !== this.problem) this.banners.accept(answer);
    this.problem = problem;
    this.sheet.mark();
  }

  onKey(event) {
    if (!(event.ctrlKey || event.metaKey) || event.target.closest?.("dialog")) return;
    const typing = event.target.matches?.("input, textarea"); // which have their own undo
    const history = !typing && { z: () => (event.shiftKey ? this.file.redo() : this.file.undo()), y: () => this.file.redo() };
    const action = { s: () => this.save(), ...history }[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }

  formTools(values) {
    if (this.file.form.model !== "Case") return null;
    const addPicture = async (picture) => {
      const answer = await upload("picture", picture, this.file.name);
      if (this.banners.accept(answer)) await this.transform("add_picture", answer);
    };
    return [
      !values.catalogue && button(t("use_catalogue"), () => this.transform("use_catalogue"), { class: "quiet" }),
      fileButton(`+ ${t("picture")}`, ".svg,.png,.jpg,.jpeg", addPicture,
        { class: "quiet", id: "add-picture", title: `${t("picture_kinds")} ${limitOf("picture")}` }),
    ];
  }

  async transform(action, values) {
    const answer = await this.file.transform(action, values);
    this.banners.accept(answer);
    if (failed(answer)) return;
    if (action === "shorten") {
      await this.file.settledText();
      this.show("enquiry");
    }
    this.focusOnTab();
  }

  showFaults(faults) {
    this.form.showFaults(faults);
    this.text.showFaults(faults);
    this.enquiry.showFaults(faults);
    if (faults.length && ["choice", "variants"].includes(this.tab) && !this.sheet.good) this.show("form");
  }

  showSolved() {
    const { choice } = this.sheet.good;
    this.choice.draw(choice);
    this.variants.draw(this.sheet.good);
    this.show(this.tab === "choice" && !choice ? "form" : this.tab);
  }

  goTo(fault) {
    if (fault.file && fault.file !== this.file.name && /\.ya?ml$/i.test(fault.file)) {
      location.hash = linkTo(decodeURIComponent(new URL(encodeURI(fault.file), "file:///").pathname.slice(1)));
      return;
    }
    const asked = this.tab === "enquiry" && this.enquiry.fieldOf(fault);
    if (asked) return this.enquiry.fields.box(asked).focus();
    const place = this.tab !== "yaml" && this.form.placeOf(fault);
    this.show(place ? "form" : "yaml");
    if (place) this.form.focusOn(place.id);
    else if (fault.line && fault.file === this.file.name) this.text.goTo(fault.line);
  }

  show(tab) {
    // The two forms show the same text, so the one that comes into view may be behind.
    if (tab !== this.tab && [tab, this.tab].includes("enquiry")) (tab === "enquiry" ? this.enquiry : this.form).draw();
    this.panes.dataset.tab = tab;
    const absent = {
      enquiry: !this.enquiry.enquiry, choice: tab !== "choice" && !this.sheet.good?.choice,
      variants: tab !== "variants" && !this.sheet.good?.variants, revisions: this.file.isCatalogue,
    };
    TABS.forEach((own, index) => Object.assign(this.tabs.children[index], { ariaPressed: String(own === tab), hidden: Boolean(absent[own]) }));
    if (tab === "revisions") this.revisions.draw(this.sheet.good);
  }

  focusOnTab() {
    document.getElementById(`tab-${this.tab}`).focus();
  }

  async paste() {
    const answer = await pasteRows(this.file);
    if (answer?.warnings.length) this.banners.say(answer.warnings.map((warning) => el("p", {}, warning)));
  }

  async save() {
    const { file } = this;
    if (!file.loaded) return false;
    if (file.isCatalogue && file.unsaved && !(await mayChangeCatalogue(file.name, await file.settledText()))) return false;
    const saved = this.banners.accept(await this.file.save());
    if (saved) this.banners.say();
    return saved;
  }

  async issue(language, kind = "sheet") {
    const made = (await this.save()) ? await makeDocument(this.file, language, kind, this.banners) : {};
    if (made.pdf) this.show(this.tab);
    if (this.tab === "revisions") this.focusOnTab(); // its form may be about to go
    return made;
  }

  draw() {
    this.toolbar.draw();
    keepingFocus(() => fill(this.tabs, TABS.map((tab) => button(t(tab), () => this.show(tab), { id: `tab-${tab}` }))));
    this.drawForms();
    this.sheet.showFaults();
    this.update();
  }

  drawForms() {
    const { form } = this.file;
    this.form.draw();
    this.enquiry.draw();
    const isShort = Boolean(form?.enquiry);
    const opensShort = this.opensOnItsEnquiry && isShort && this.tab === "form";
    if (form) this.opensOnItsEnquiry = false;
    if (opensShort || (form && !isShort && this.tab === "enquiry")) {
      this.show(isShort ? "enquiry" : "form");
      this.focusOnTab();
    } else this.show(this.tab);
  }

  update() {
    const { file } = this;
    const refused = JSON.stringify(file.changes.refusals);
    if (refused !== this.refused) {
      this.form.showFaults(this.form.faults);
      this.enquiry.showRefusalsSoon();
    }
    this.refused = refused;
    if (file.form?.text !== file.text && this.tab === "yaml") this.form.fields.inert = true;
    this.form.follow();
    for (const part of [this.toolbar, this.text, this.banners, this.sheet]) part.update();
  }
}
