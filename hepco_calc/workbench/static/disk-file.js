// What the page knows of a file on disk, and whether a change made elsewhere conflicts with the user's.
import { ask, failed } from "./api.js";

export class DiskFile {
  saved = null; // the text and version that the user's work started from
  theirs = null; // the same, of a change made elsewhere that conflicts
  gone = false;
  #name;

  constructor(name) {
    this.#name = name;
  }

  // The answer has no text while the version is the one last seen.
  read() {
    return ask("read", { file: this.#name, known: (this.theirs ?? this.saved)?.version });
  }

  // Takes in what was read; `mine` is the unsaved text, or null. True if `saved` moved on to the new version.
  reconcile({ text, version }, mine) {
    this.gone = version === null;
    if (this.gone || version === this.saved.version) {
      this.theirs = null;
      return false;
    }
    if (text === undefined) return false;
    const conflicts = mine !== null && text !== mine && text !== this.saved.text;
    if (conflicts) this.theirs = { text, version };
    else this.#startFrom({ text, version });
    return !conflicts;
  }

  // The conflict ends only once the text that was not chosen is safe on disk.
  async endConflict(rejectedText) {
    const answer = await ask("set_aside", { file: this.#name, text: rejectedText });
    if (!failed(answer)) this.#startFrom(this.theirs);
    return answer;
  }

  async write(text, writer) {
    const answer = await ask("save", { file: this.#name, text, version: this.saved.version, ...writer });
    if (answer.version) {
      this.#startFrom({ text, version: answer.version });
      this.gone = false;
    }
    return answer;
  }

  #startFrom(saved) {
    this.saved = saved;
    this.theirs = null;
  }
}
