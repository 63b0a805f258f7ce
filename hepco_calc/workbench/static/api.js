// Requests to the server. An answer has its values, or `faults`, or `stopped` when no server gave one.
import { settings } from "./settings.js";
import { t } from "./texts.js";

const MOST_PDF_BYTES = 60e6;
const fault = (message) => ({ faults: [{ message }] });

async function exchange(path, body) {
  try {
    const response = await fetch(path, { method: "POST", headers: { "x-token": settings.token }, body });
    if (response.ok) return await response.json();
    if (response.status === 403) return { stopped: true }; // started again, with another token
    return fault(t(response.status === 413 ? "too_large" : "refused", response));
  } catch {
    return { stopped: true };
  }
}

async function post(path, body) {
  const answer = await exchange(path, body);
  document.getElementById("stopped").hidden = !answer.stopped;
  return answer;
}

export const ask = (action, values = {}) => post(`/api/${action}`, JSON.stringify(values));
export const failed = (answer) => Boolean(answer.stopped || answer.faults);

export async function sendPdf(task, file) {
  if (file.size > MOST_PDF_BYTES) return fault(t("too_large"));
  return post(`/api/pdf/${task}?name=${encodeURIComponent(file.name)}`, file);
}

export const addressOf = (file) => `/${file.split("/").map(encodeURIComponent).join("/")}?token=${settings.token}`;
export const linkTo = (file) => `#${new URLSearchParams({ file })}`;
