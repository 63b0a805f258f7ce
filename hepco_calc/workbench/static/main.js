// The frame of the page, and which view it holds.
import { ask, linkTo } from "./api.js";
import { editCompany } from "./company.js";
import { faultsOf, tell } from "./dialogs.js";
import { button, el, fill, ignoreSecondClicks, keepingFocus } from "./dom.js";
import { Editor } from "./editor.js";
import { EnquiryView } from "./enquiry.js";
import { acceptPdfs } from "./pdf-check.js";
import { ProjectView } from "./project.js";
import { RegisterView } from "./register.js";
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

async function openCatalogue() {
  const answer = await ask("catalogue");
  if (answer.file) location.hash = linkTo(answer.file);
  else tell(t("parts"), faultsOf(answer));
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
    el("nav.setup", { "aria-label": t("project") }, button(t("company"), editCompany, { id: "company" }), button(t("parts"), openCatalogue),
      button(t("the_register"), () => (location.hash = "register"))),
    el("nav", { "aria-label": t("page_language") }, choices),
  );
}

function route() {
  const { file, enquiry, tab, register } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  view?.close();
  document.title = `${file ?? settings.project.name} · hepco-calc`;
  const main = document.querySelector("main");
  if (file) view = new Editor(main, file, tab);
  else if (register !== undefined) view = new RegisterView(main);
  else view = Object.hasOwn(settings.machines, enquiry) ? new EnquiryView(main, enquiry) : new ProjectView(main);
}

addEventListener("hashchange", route);
acceptPdfs(document);
ignoreSecondClicks(document);
drawFrame();
route();
