// A file that the server makes for the browser to save, and that is not kept in the project.
import { ask, failed } from "./api.js";
import { faultsOf, tell } from "./dialogs.js";
import { button, el } from "./dom.js";

const KEPT_FOR = 60_000; // ms, for the browser to finish saving

/**
 * @param {string} label
 * @param {string} action
 * @param {() => object} values
 * @param {object} [attributes]
 */
export function saveButton(label, action, values, attributes = {}) {
  const save = async () => {
    const answer = await ask(action, values());
    if (failed(answer)) {
      tell(label, faultsOf(answer));
      return;
    }
    const bytes = Uint8Array.from(atob(answer.content), (each) => each.charCodeAt(0));
    const href = URL.createObjectURL(new Blob([bytes]));
    el("a", { href, download: answer.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
  };
  return button(label, save, attributes);
}
