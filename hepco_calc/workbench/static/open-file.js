// A file that is being edited. Its text is the truth: the server makes each change of the form in that text.
import { ask, failed } from "./api.js";
import { DiskFile } from "./disk-file.js";
import { DraftStore, sendWhatIsUnsent } from "./draft-store.js";
import { fieldOf, FormChanges } from "./form-changes.js";
import { userText } from "./texts.js";
import { inTurn } from "./turns.js";
import { UndoHistory } from "./undo-history.js";

const TAB = crypto.randomUUID();
const PATIENCE = 3000; // ms for another tab to have its own changes made

// Events: "state" after anything, "reshaped" when the form must be drawn again, "restored" when a draft is back,
// and "refused" for a change that has no field to show the message.
export class OpenFile extends EventTarget {
  name;
  text = null;
  form = null; // what the form shows of `form.text`
  #savedForm = null; // the same of the saved text, for its approval
  #waitsUntil = 0; // for the tab whose pending changes it shows
  history = new UndoHistory();
  changes = new FormChanges();
  disk;
  drafts;

  constructor(name) {
    super();
    this.name = name;
    this.disk = new DiskFile(name);
    this.drafts = new DraftStore(name, () => this.#draft);
  }

  get loaded() {
    return this.disk.saved !== null;
  }

  get unsaved() {
    return this.loaded && (this.text !== this.disk.saved.text || this.changes.outstanding);
  }

  get isCatalogue() {
    return this.form?.model === "Catalogue";
  }

  // Whether the edited text claims an approval that was given earlier: that of the saved text, or of a revision before it.
  get underApproval() {
    const [saved, now] = [this.#savedForm, this.form];
    if (!now?.approved || !saved) return false;
    const wentBack = saved.earlier_revisions?.includes(now.revision ?? userText(now.values.document?.revision));
    return Boolean(wentBack || (saved.approved && (!now.revision || now.revision === saved.revision)));
  }

  get #draft() {
    return this.unsaved ? { text: this.text, saved: this.disk.saved, pending: this.changes.pending, time: Date.now(), tab: TAB } : null;
  }

  change(change) {
    this.#waitsUntil = 0;
    this.changes.add(change);
    this.#edited();
  }

  type(text) {
    this.history.record(this, "yaml");
    this.text = text;
    this.#edited();
  }

  undo() {
    return inTurn(() => this.history.canUndo && this.#replaceText(this.history.undo(this.text)));
  }

  redo() {
    return inTurn(() => this.history.canRedo && this.#replaceText(this.history.redo(this.text)));
  }

  revert() {
    return inTurn(() => {
      this.history.record(this);
      this.#replaceText(this.disk.saved.text);
    });
  }

  // Has the server make one of its larger changes in the text, as one step to undo.
  transform(action, values = {}) {
    return inTurn(async () => {
      const before = await this.#settle();
      const answer = await ask(action, { file: this.name, text: before, ...values });
      if (failed(answer)) return answer;
      this.history.record(this);
      this.#replaceText(answer.text);
      return { ...answer, before };
    });
  }

  // With every change of the form made in it.
  settledText() {
    return inTurn(() => this.#settle());
  }

  // Back to the text before an approval whose PDF could not be made, on disk too.
  async withdrawApproval(text) {
    const wasSaved = !this.unsaved;
    await inTurn(() => this.#replaceText(text));
    if (wasSaved) await this.save(true);
  }

  resolveConflict(keepMine) {
    return inTurn(async () => {
      const { theirs } = this.disk;
      if (!theirs) return {};
      const answer = await this.disk.endConflict(keepMine ? theirs.text : this.text);
      if (failed(answer)) return answer;
      if (!keepMine) this.history.record(this);
      this.#replaceText(keepMine ? this.text : theirs.text);
      return answer;
    });
  }

  async save(despiteApproval) {
    const answer = await inTurn(async () => {
      await this.#settle();
      if (this.changes.pending.length) return { stopped: true };
      if (this.changes.refusals.length) return { faults: this.changes.refusals };
      if (this.unsaved && this.underApproval && !despiteApproval) return { held: true };
      const written = await this.disk.write(this.text, this.drafts.writer);
      if (written.version) this.#edited();
      return written;
    });
    if (answer.conflict) await this.followDisk();
    return answer;
  }

  // Loads the file, then follows it, and takes up what a stopped server left undone.
  followDisk() {
    return inTurn(async () => {
      if (!this.loaded) await sendWhatIsUnsent();
      const found = await this.disk.read();
      if (failed(found)) return found;
      if (!this.loaded) this.#load(found);
      const mine = this.unsaved ? this.text : null;
      const movedOn = this.disk.reconcile(found, mine);
      if (movedOn && mine === null) {
        this.text = found.text;
        this.history.clear();
      }
      await this.#catchUp();
      this.drafts.resendIfMissed();
      this.#tell("state");
      return found;
    });
  }

  // Another tab changed the draft. Showing the same, neither can overwrite the other's work.
  followOtherTab() {
    inTurn(() => {
      const draft = this.drafts.inBrowser;
      if (!this.loaded || draft?.tab === TAB) return;
      this.drafts.followOtherTab();
      if (draft) this.disk.saved = draft.saved;
      this.disk.theirs = null; // if the other tab has not settled it, the next reading finds it again
      this.text = (draft ?? this.disk.saved).text;
      this.changes.pending = draft?.pending ?? [];
      this.#waitsUntil = Date.now() + PATIENCE;
      this.history.endTyping();
      this.#tell("state");
    });
    return this.followDisk();
  }

  #load({ text, version, draft: onServer }) {
    const draft = this.drafts.adopt(onServer);
    if (draft && (draft.text !== text || draft.pending.length)) {
      this.text = draft.text;
      this.disk.saved = draft.saved;
      this.changes.pending = draft.pending;
      this.#tell("restored");
    } else {
      this.text = text;
      this.disk.saved = { text, version };
      if (draft) this.#storeAndShow(); // drops a draft that adds nothing
    }
  }

  #replaceText(text) {
    this.text = text;
    this.form = { ...this.form, text: null }; // so that it is asked for and drawn again
    this.changes.pending = [];
    this.history.endTyping();
    this.#edited();
  }

  #edited() {
    this.#storeAndShow();
    inTurn(async () => {
      await this.#catchUp();
      this.#tell("state");
    });
  }

  async #settle() {
    this.#waitsUntil = 0;
    await this.#catchUp();
    return this.text;
  }

  // Brings the text up to the form's changes, then the form up to the text.
  async #catchUp() {
    let reshaped = false;
    while (this.changes.pending.length && Date.now() >= this.#waitsUntil) {
      const [change] = this.changes.pending;
      const field = fieldOf(change);
      // From the text before the first key, so that a value that is emptied and typed again keeps its place.
      const answer = await this.changes.sendNext(this.history.beforeTyping(field)?.text ?? this.text);
      if (answer.stopped) return;
      reshaped ||= !field || change.reshapes || change.redraws || this.form?.text !== this.text;
      if (answer.faults) this.#refuse(change, answer.faults[0].message);
      else this.#accept(field, answer);
      this.#storeAndShow();
    }
    while (this.form?.text !== this.text) {
      const answer = await ask("form", { text: this.text });
      if (failed(answer)) return;
      this.form = answer;
      reshaped = true;
    }
    const { text } = this.disk.saved;
    if (this.#savedForm?.text !== text) this.#savedForm = this.unsaved ? await ask("form", { text }) : this.form;
    if (reshaped) this.#tell("reshaped");
  }

  #accept(field, form) {
    this.history.record(this, field);
    this.text = form.text;
    this.form = form;
    this.changes.accept(field);
  }

  // Back to the text before the first key: half a name must not stay in it.
  #refuse(change, message) {
    if (change.reshapes) return this.#tell("refused", message);
    this.changes.refuse(change, message);
    const { text, form } = this.history.beforeTyping(fieldOf(change)) ?? this;
    this.text = text;
    this.form = form;
  }

  #storeAndShow() {
    this.drafts.store();
    this.#tell("state");
  }

  #tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
