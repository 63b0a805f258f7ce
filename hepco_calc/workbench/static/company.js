// The name, logo and colour on the project's sheets.
import { ask, failed, limitOf, upload } from "./api.js";
import { CompanyRules } from "./company-rules.js";
import { askInDialog, faultsOf } from "./dialogs.js";
import { button, el, fileButton, fill, labelled } from "./dom.js";
import { language, t, userText } from "./texts.js";

function logoField(url, changes) {
  const shown = el("div.logo", { role: "status" });
  const show = (own) => fill(shown, own && [el("img", { src: own, alt: t("logo") }), button(t("remove"), remove, { class: "quiet" })]);
  const remove = () => {
    changes.logo = "";
    show(null);
  };
  const take = async (file) => {
    const answer = await upload("logo", file);
    if (failed(answer)) return fill(shown, faultsOf(answer));
    changes.logo = answer.logo;
    show(answer.url);
  };
  show(url);
  return el("div.labelled", {}, el("span.caption", {}, t("logo")),
    el("div.buttons.start", {}, fileButton(t("choose_logo"), ".svg,.png,.jpg,.jpeg", take), shown),
    el("small", {}, `${t("picture_kinds")} ${limitOf("logo")}`));
}

// True if it was changed.
export async function editCompany() {
  const now = await ask("company");
  if (failed(now)) return false;
  const changes = {};
  const stored = await ask("rules");
  const rules = failed(stored) ? null : new CompanyRules(stored);
  const save = async () => {
    const saved = (await rules?.save()) ?? {};
    return failed(saved) ? saved : ask("set_company", { changes, language });
  };
  const noted = (key) => ({ oninput: ({ target }) => (changes[key] = target.value) });
  const papers = ["A4", "Letter"].map((paper) => el("option", { selected: paper === now.paper }, paper));
  const answer = await askInDialog(t("company"), [
    el("p", {}, t("company_help")),
    labelled(t("company_name"), el("input", { value: userText(now.name), maxlength: 200, ...noted("name") })),
    labelled(t("address"), el("input", { value: userText(now.address), maxlength: 300, ...noted("address") })),
    logoField(now.logo, changes),
    el("div.side-by-side", {},
      labelled(t("colour"), el("input", { type: "color", value: now.accent, ...noted("accent") })),
      labelled(t("paper"), el("select", noted("paper"), papers))),
    rules ? rules.node : faultsOf(stored),
  ], t("save"), save);
  if (!answer) return false;
  for (const [name, colour] of Object.entries(answer.colours)) document.documentElement.style.setProperty(`--${name}`, colour);
  dispatchEvent(new Event("company"));
  return true;
}
