// A file that is being edited. Its text is the truth: the server makes each change of the form in that text.
// Requests go one at a time, so that none works on a text that another is about to replace.
import { ask, failed } from "./api.js";
import { debounced } from "./dom.js";
import { recall, remember, settings } from "./settings.js";

const UNDO_STEPS = 100;
let queue = Promise.resolve();
const inTurn = (job) => (queue = queue.then(job, job));
const fieldOf = (change) => (["set", "rename"].includes(change.action) ? JSON.stringify(change.path) : null);

// Events: "state" after anything, "reshaped" when the form must be drawn again, "refused" and "restored".
export class OpenFile extends EventTarget {
  text = null;
  saved = null; // the text and version on disk that `text` started from
  theirs = null; // the same, of a change made elsewhere that conflicts
  form = null; // what the form shows of `form.text`
  pending = []; // changes that are not yet in the text
  earlier = []; // texts to undo to
  run = null; // the field being typed in, and the text before the first key
  refused = new Map(); // by field: a change that the form shows and the text could not take
  gone = false;
  issued = false; // whether the saved text is approved

  constructor(name) {
    super();
    this.name = name;
    this.storeKey = `draft:${settings.project.id}:${name}`;
    this.storeSoon = debounced(() => this.storeOnServer(), 300);
  }

  get unsaved() {
    return this.saved !== null && (this.text !== this.saved.text || this.behind);
  }

  // Whether the text lacks something that the form shows.
  get behind() {
    return this.pending.length > 0 || this.refused.size > 0;
  }

  get changedSinceApproval() {
    return this.issued && this.unsaved && Boolean(this.form?.approved);
  }

  get draft() {
    return this.unsaved ? { text: this.text, saved: this.saved, pending: this.pending, time: Date.now() } : null;
  }

  tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  storeOnServer() {
    return inTurn(async () => {
      this.unstored = Boolean((await ask("draft", { file: this.name, draft: this.draft })).stopped);
    });
  }

  touched() {
    remember(this.storeKey, this.draft);
    this.storeSoon();
    this.tell("state");
  }

  // Whatever is typed in one field without a break is one step.
  step(field) {
    if (field && this.run?.field === field) return;
    this.run = field && { field, text: this.text, form: this.form };
    this.earlier = [...this.earlier.slice(-UNDO_STEPS), this.text];
  }

  // Loads the file, then follows it, and takes up what a stopped server left undone.
  follow() {
    return inTurn(async () => {
      const disk = await ask("read", { file: this.name, known: (this.theirs ?? this.saved)?.version });
      if (failed(disk)) return disk;
      if (!this.saved) this.load(disk);
      this.meet(disk);
      await this.catchUp();
      if (this.unstored) this.storeSoon();
      this.tell("state");
      return disk;
    });
  }

  load({ text, version, draft }) {
    const [newest] = [recall(this.storeKey), draft].filter((each) => each?.saved).sort((a, b) => b.time - a.time);
    Object.assign(this, { text, saved: { text, version } });
    if (newest && (newest.text !== text || newest.pending.length)) {
      Object.assign(this, { text: newest.text, saved: newest.saved, pending: newest.pending });
      this.tell("restored");
    } else if (newest) this.touched();
  }

  // Another tab changed the draft. Showing the same, neither can overwrite the other's work.
  mirror() {
    inTurn(() => {
      if (!this.saved) return;
      const { text, saved } = recall(this.storeKey) ?? { text: this.saved.text, saved: this.saved };
      Object.assign(this, { text, saved, run: null });
    });
    return this.follow();
  }

  meet({ text, version }) {
    this.gone = version === null;
    if (this.gone || version === this.saved.version) this.theirs = null;
    else if (text === undefined) return;
    else if (this.unsaved && text !== this.text && text !== this.saved.text) this.theirs = { text, version };
    else {
      if (!this.unsaved) Object.assign(this, { text, run: null, earlier: [] });
      Object.assign(this, { saved: { text, version }, theirs: null });
    }
  }

  async catchUp() {
    let reshaped = false;
    while (this.pending.length) {
      const change = (this.sending = this.pending[0]);
      const field = fieldOf(change);
      // From the text before the first key, so that a value that is emptied and typed again keeps its place.
      const text = field && this.run?.field === field ? this.run.text : this.text;
      const answer = await ask("change", { text, change });
      this.sending = null;
      if (answer.stopped) return;
      this.pending.shift();
      reshaped ||= !field || change.reshapes || this.form?.text !== this.text;
      if (answer.faults) this.refuse(change, answer.faults[0].message);
      else this.accept(field, answer);
      this.touched();
    }
    while (this.form?.text !== this.text) {
      const answer = await ask("form", { text: this.text });
      if (failed(answer)) return;
      this.form = answer;
      reshaped = true;
    }
    if (this.judged !== this.saved.text) {
      const { text, approved } = this.unsaved ? await ask("form", { text: this.saved.text }) : this.form;
      Object.assign(this, { judged: text, issued: Boolean(approved) });
    }
    if (reshaped) this.tell("reshaped");
  }

  accept(field, form) {
    this.step(field);
    Object.assign(this, { text: form.text, form });
    this.refused.delete(field);
    // This change may have freed a name that another field waits for.
    const waiting = [...this.refused].filter(([other]) => !this.pending.some((each) => fieldOf(each) === other));
    if (field) this.pending.push(...waiting.map(([, { change }]) => change));
  }

  // Back to the text before the first key: half a name must not stay in it.
  refuse(change, message) {
    if (change.reshapes) return this.tell("refused", message);
    this.refused.set(fieldOf(change), { change, message, path: change.path });
    if (this.run?.field === fieldOf(change)) Object.assign(this, { text: this.run.text, form: this.run.form });
  }

  settle() {
    this.touched();
    return inTurn(async () => {
      await this.catchUp();
      this.tell("state");
    });
  }

  change(change) {
    const last = this.pending.at(-1);
    if (last && last !== this.sending && !last.reshapes && fieldOf(change) && fieldOf(last) === fieldOf(change)) this.pending.pop();
    this.pending.push(change);
    return this.settle();
  }

  type(text) {
    this.step("text");
    this.text = text;
    this.settle();
  }

  replace(choose) {
    return inTurn(async () => {
      const text = await choose();
      if (text === undefined) return;
      Object.assign(this, { text, pending: [], run: null, form: { ...this.form, text: null } });
      this.settle();
    });
  }

  undo() {
    return this.replace(() => this.earlier.pop());
  }

  revert() {
    return this.replace(() => {
      this.step(null);
      return this.saved.text;
    });
  }

  async revise(change) {
    let answer;
    await this.replace(async () => {
      answer = await ask("revise", { file: this.name, text: this.text, change });
      if (!failed(answer)) this.step(null);
      return answer.text;
    });
    return answer;
  }

  // Ends a conflict, once the other side is safe on disk.
  async choose(mine) {
    let answer = {};
    await this.replace(async () => {
      const { theirs } = this;
      if (!theirs) return undefined;
      answer = await ask("set_aside", { file: this.name, text: mine ? theirs.text : this.text });
      if (failed(answer)) return undefined;
      Object.assign(this, { saved: theirs, theirs: null });
      if (!mine) this.step(null);
      return mine ? this.text : theirs.text;
    });
    return answer;
  }

  async save(despiteApproval) {
    const answer = await inTurn(async () => {
      await this.catchUp();
      if (this.pending.length) return { stopped: true };
      if (this.refused.size) return { faults: [...this.refused.values()] };
      if (this.changedSinceApproval && !despiteApproval) return { held: true };
      const { text } = this;
      const written = await ask("save", { file: this.name, text, version: this.saved.version });
      if (written.version) {
        Object.assign(this, { saved: { text, version: written.version }, theirs: null, gone: false });
        this.settle();
      }
      return written;
    });
    if (answer.conflict) await this.follow();
    return answer;
  }
}
