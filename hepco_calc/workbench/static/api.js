// Requests to the server. An answer has its values, or `faults`, or `stopped` when no server gave one.
import { settings } from "./settings.js";
import { language, t } from "./texts.js";

export const fault = (message) => ({ faults: [{ message }] });

async function exchange(path, body) {
  try {
    const headers = { "x-token": settings.token, "x-language": language };
    const response = await fetch(path, { method: "POST", headers, body });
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

export const limitOf = (kind) => t("at_most", { megabytes: (settings.most_bytes[kind] / 1e6).toLocaleString(language) });
export const overLimit = (kind, file) => file.size > settings.most_bytes[kind] && fault(`${t("file_too_large", file)} ${limitOf(kind)}`);

export const sendPdf = async (task, file) =>
  overLimit("pdf", file) || post(`/api/pdf/${task}?${new URLSearchParams({ name: file.name })}`, file);

export const upload = async (kind, file, forFile = "") =>
  overLimit(kind, file) || post(`/api/upload/${kind}?${new URLSearchParams({ name: file.name, file: forFile })}`, file);

export const addressOf = (file, revision = "") =>
  `/${file.split("/").map(encodeURIComponent).join("/")}?${new URLSearchParams({ token: settings.token, revision })}`;
export const linkTo = (file) => `#${new URLSearchParams({ file })}`;
