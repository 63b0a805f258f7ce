// The texts to undo and redo to. Whatever is typed in one field without a break is one step.
const MOST_STEPS = 100;

export class UndoHistory {
  #texts = [];
  #undone = [];
  #typing = null; // the field being typed in, with the text and form before its first key

  get canUndo() {
    return this.#texts.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  // Call it with what an edit is about to replace. An edit without a field is always a step of its own.
  record({ text, form }, field = null) {
    if (this.beforeTyping(field)) return;
    this.#undone = [];
    this.#typing = field && { field, text, form };
    this.#texts = [...this.#texts.slice(-MOST_STEPS), text];
  }

  // The text and form before the first key, if `field` is still being typed in.
  beforeTyping(field) {
    return this.#typing?.field === field ? this.#typing : null;
  }

  endTyping() {
    this.#typing = null;
  }

  undo(text) {
    this.#undone.push(text);
    return this.#texts.pop();
  }

  redo(text) {
    this.#texts.push(text);
    return this.#undone.pop();
  }

  clear() {
    this.#texts = [];
    this.#undone = [];
    this.endTyping();
  }
}
