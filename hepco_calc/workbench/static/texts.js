// The page's words, in the chosen language.
import { recall, remember, settings } from "./settings.js";

const wanted = [recall("language"), ...navigator.languages.map((code) => code.slice(0, 2))];
export let language = wanted.find((code) => code in settings.texts) ?? "en";

export function chooseLanguage(code) {
  language = code;
  remember("language", code);
}

export const languageName = (code) => settings.texts[code]?.page.language ?? code;
export const word = (group, key, otherwise = key) => settings.texts[language][group][key] ?? otherwise;
export const t = (key, values = {}) => word("page", key).replace(/\{(\w+)\}/g, (_, name) => values[name]);

export function wordsOf(field) {
  const { fields } = settings.texts[language];
  const own = fields[`${field.model}.${field.key}`] ?? fields[field.key];
  const [label, help] = [own ?? field.key.replaceAll("_", " ")].flat();
  return { label, help: help ?? (language === "en" || !own ? field.help : "") };
}

// A user's text, which may be given by language.
export function userText(text) {
  const chosen = text && typeof text === "object" ? text[language] ?? Object.values(text)[0] : text;
  return typeof chosen === "string" ? chosen : "";
}

// The view that is open may know a fault's field by its label.
export const faultNames = { of: () => "" };

export function faultText(fault) {
  const place = (!fault.cell && faultNames.of(fault)) || [fault.file, fault.cell, fault.key].filter(Boolean).join(": ");
  return [place, fault.message].filter(Boolean).join(": ");
}
