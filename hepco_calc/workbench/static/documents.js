// Makes a document of the open file, downloads it, and says what the user should know of it.
import { addressOf, ask } from "./api.js";
import { editCompany } from "./company.js";
import { leftOut } from "./dialogs.js";
import { button, el } from "./dom.js";
import { t } from "./texts.js";

export async function makeDocument(file, language, kind, banners) {
  banners.say(t("building"));
  const answer = await ask("build", { file: file.name, language, kind });
  banners.say();
  if (!banners.accept(answer)) return answer;
  const link = el("a", { href: addressOf(answer.pdf, answer.revision ?? ""), download: "" }, answer.pdf);
  const brand = async () => (await editCompany()) && makeDocument(file, language, kind, banners);
  banners.say(el("p", {}, `${t("built")} `, link),
    answer.kept.map((kept) => el("p", {}, t("superseded", { file: kept }))),
    answer.warnings.map((warning) => el("p", {}, warning)),
    leftOut(answer.unsaved),
    !answer.branded && el("p", {}, el("b", {}, t("unbranded")), " ", button(t("set_company"), brand)));
  link.click();
  return answer;
}
