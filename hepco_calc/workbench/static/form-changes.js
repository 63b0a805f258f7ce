// Changes that the form shows and the text lacks: those that wait for the server, and those that it refused.
import { ask } from "./api.js";

// Null for a change that is not typed in a field, such as adding an item.
export const fieldOf = (change) => (["set", "rename"].includes(change.action) ? JSON.stringify(change.path) : null);

export class FormChanges {
  pending = [];
  #sending = null;
  #refused = new Map(); // by field

  get refusals() {
    return [...this.#refused.values()];
  }

  get outstanding() {
    return this.pending.length > 0 || this.#refused.size > 0;
  }

  // A newer value of a field replaces one that is not sent yet.
  add(change) {
    const last = this.pending.at(-1);
    const replaceable = last && last !== this.#sending && !last.reshapes && fieldOf(last);
    if (replaceable && fieldOf(last) === fieldOf(change)) this.pending.pop();
    this.pending.push(change);
  }

  // Has the oldest change made in `text`. It stays pending if no server answers.
  async sendNext(text) {
    this.#sending = this.pending[0];
    const answer = await ask("change", { text, change: this.#sending });
    this.#sending = null;
    if (!answer.stopped) this.pending.shift();
    return answer;
  }

  // The others are tried again: this change may have freed a name that one of them waits for.
  accept(field) {
    if (!field) return;
    this.#refused.delete(field);
    for (const [other, { change }] of this.#refused) {
      if (!this.pending.some((each) => fieldOf(each) === other)) this.pending.push(change);
    }
  }

  refuse(change, message) {
    this.#refused.set(fieldOf(change), { change, message, path: change.path });
  }

  forgetRefusals() {
    this.#refused.clear();
  }
}
