// Keeps a file's unsaved work: in the browser at once, and on the server after a pause.
import { ask } from "./api.js";
import { debounced } from "./dom.js";
import { recall, remember, settings } from "./settings.js";
import { inTurn } from "./turns.js";

const SEND_PAUSE = 300; // ms

export class DraftStore {
  key; // in the browser's store, which all tabs share
  #name;
  #currentDraft; // a function, since the work goes on while a request waits for its turn
  #serverMissedIt = false;
  #sendSoon = debounced(() => inTurn(() => this.#send()), SEND_PAUSE);

  constructor(name, currentDraft) {
    this.key = `draft:${settings.project.id}:${name}`;
    this.#name = name;
    this.#currentDraft = currentDraft;
  }

  get inBrowser() {
    return recall(this.key);
  }

  newest(onServer) {
    return [this.inBrowser, onServer].filter((each) => each?.saved).sort((a, b) => b.time - a.time)[0];
  }

  store() {
    remember(this.key, this.#currentDraft());
    this.#sendSoon();
  }

  resendIfMissed() {
    if (this.#serverMissedIt) this.#sendSoon();
  }

  async #send() {
    const answer = await ask("draft", { file: this.#name, draft: this.#currentDraft() });
    this.#serverMissedIt = Boolean(answer.stopped);
  }
}
