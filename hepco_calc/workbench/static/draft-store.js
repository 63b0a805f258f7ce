// Keeps a file's unsaved work: in the browser at once, and on the server after a pause.
import { ask, failed } from "./api.js";
import { debounced } from "./dom.js";
import { recall, remember, settings, storedKeys } from "./settings.js";
import { inTurn } from "./turns.js";

const SEND_PAUSE = 300; // ms
const PREFIX = `draft:${settings.project.id}:`;
const BROWSER = recall("browser") ?? crypto.randomUUID();
remember("browser", BROWSER);

// What was typed while the server was stopped. The server then brings it to its case, even if that was renamed.
export async function sendWhatIsUnsent() {
  for (const key of storedKeys().filter((each) => each.startsWith(PREFIX))) {
    const store = new DraftStore(key.slice(PREFIX.length));
    if (store.isUnsent) await store.send();
  }
}

export class DraftStore {
  key; // in the browser's store, which all tabs share
  onDisplaced = () => {};
  #name;
  #currentDraft; // a function that gives it
  #latest = null;
  #serverMissedIt = false;
  #sendSoon = debounced(() => inTurn(() => this.send()), SEND_PAUSE);

  constructor(name, currentDraft) {
    this.key = PREFIX + name;
    this.#name = name;
    this.#currentDraft = currentDraft;
  }

  get inBrowser() {
    return recall(this.key);
  }

  // So that the server never drops work that came from another browser unseen.
  get writer() {
    return { browser: BROWSER, seen: recall(`seen:${this.key}`) };
  }

  get isUnsent() {
    return Boolean(this.inBrowser) && this.inBrowser.time !== this.writer.seen;
  }

  // The server's draft, unless it could not take the browser's.
  adopt(onServer) {
    if (!this.isUnsent) {
      remember(this.key, onServer?.saved ? onServer : null);
      remember(`seen:${this.key}`, onServer?.time ?? null);
    }
    return [this.inBrowser, onServer].find((each) => each?.saved);
  }

  store() {
    this.#latest = this.#currentDraft();
    // An older copy must not stay behind where the store has no room for this one.
    if (!remember(this.key, this.#latest)) remember(this.key, null);
    this.#sendSoon();
  }

  // Another tab has stored since, and sends that itself.
  followOtherTab() {
    this.#latest = null;
  }

  resendIfMissed() {
    if (this.#serverMissedIt) this.#sendSoon();
  }

  async send() {
    const draft = this.inBrowser ?? this.#latest;
    const answer = await ask("draft", { file: this.#name, draft, ...this.writer });
    this.#serverMissedIt = Boolean(answer.stopped);
    if (!failed(answer)) remember(`seen:${this.key}`, draft?.time ?? null);
    if (answer.displaced) this.onDisplaced(answer.displaced);
  }
}
