// The frame of the page, and which view it holds.
import { button, el, fill, keepingFocus } from "./dom.js";
import { Editor } from "./editor.js";
import { acceptPdfs } from "./pdf-check.js";
import { ProjectView } from "./project.js";
import { settings } from "./settings.js";
import { chooseLanguage, language, languageName, t } from "./texts.js";

let view;

function switchTo(code) {
  chooseLanguage(code);
  keepingFocus(() => {
    drawFrame();
    view.draw();
  });
}

function drawFrame() {
  document.documentElement.lang = language;
  fill(document.getElementById("stopped"), t("stopped", location));
  const choices = settings.languages.filter((code) => code in settings.texts).map((code) =>
    button(languageName(code), () => switchTo(code), {
      id: `language-${code}`, lang: code, "aria-pressed": String(code === language),
    }),
  );
  fill(
    document.getElementById("band"),
    el("a.name", { href: "#" }, el("b", {}, "hepco-calc"), ` · ${t("workbench")}`),
    el("nav", { "aria-label": t("page_language") }, choices),
  );
}

function route() {
  const file = new URLSearchParams(location.hash.slice(1)).get("file");
  view?.close();
  document.title = `${file ?? settings.project.name} · hepco-calc`;
  const main = document.querySelector("main");
  view = file ? new Editor(main, file) : new ProjectView(main);
}

addEventListener("hashchange", route);
acceptPdfs(document);
drawFrame();
route();
