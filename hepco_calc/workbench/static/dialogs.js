// Dialogs, and forms that ask the server and show what it refuses.
import { failed } from "./api.js";
import { button, el, fill, once } from "./dom.js";
import { faultText, t } from "./texts.js";

export const faultsOf = (answer) =>
  (answer.stopped ? [{ message: t("stopped", location) }] : answer.faults ?? []).map((each) => el("p.fault", {}, faultText(each)));

// For files whose unsaved changes are not in what is shown or made.
export const leftOut = (files = []) => files.map((file) => el("p.fault", {}, t("left_out", { file })));

export function showDialog(title, ...content) {
  const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() }, el("h2", {}, title), content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export const closer = (label = t("close")) => button(label, ({ target }) => target.closest("dialog").close());
export const tell = (title, ...content) => showDialog(title, content, el("div.buttons", {}, closer()));

// `send` gets the form's values by name, and gives the server's answer.
export function askingForm(content, verb, send, ...otherButtons) {
  const problems = el("div", { role: "alert" });
  const form = el("form.asking", { onsubmit(event) {
    event.preventDefault();
    once(form, async () => {
      fill(problems, el("p", {}, t("working")));
      fill(problems, faultsOf(await send(Object.fromEntries(new FormData(form)))));
    });
  } }, content, problems, el("div.buttons", {}, el("button.main", {}, verb), otherButtons));
  return form;
}

// Gives the answer once the server has taken the form, and nothing if the user gives up.
export function askInDialog(title, content, verb, send) {
  return new Promise((resolve) => {
    const sendAndClose = async (values) => {
      const answer = await send(values);
      if (!failed(answer)) {
        resolve(answer);
        dialog.close();
      }
      return answer;
    };
    const dialog = showDialog(title, askingForm(content, verb, sendAndClose, closer(t("cancel"))));
    dialog.addEventListener("close", () => resolve(null));
  });
}
