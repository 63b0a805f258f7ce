// A new enquiry: its few figures, and the answer as soon as they are enough.
import { ask, linkTo } from "./api.js";
import { AskedFields } from "./asked-fields.js";
import { askingForm, leftOut } from "./dialogs.js";
import { debounced, el, fill } from "./dom.js";
import { sendWhatIsUnsent } from "./draft-store.js";
import { recall, remember, settings } from "./settings.js";
import { language, t, word } from "./texts.js";

const PAGE = crypto.randomUUID();

export class EnquiryView {
  constructor(main, kind) {
    Object.assign(this, { main, kind, asked: settings.machines[kind].filter((each) => !each.only_if_given), store: `enquiry:${settings.project.id}` });
    this.typed = recall(this.store) ?? {}; // kept for a look at the parts, or at another kind of machine
    this.products = el("datalist", { id: "products" });
    this.unsaved = el("div", { role: "status" });
    this.answer = el("div.preview", { role: "status" });
    this.previewSoon = debounced(() => this.preview(), 400);
    sendWhatIsUnsent().then(() => ask("products")).then(({ families = [], products = [], unsaved }) => {
      fill(this.products, [...families, ...products].map((value) => el("option", { value })));
      fill(this.unsaved, leftOut(unsaved));
    });
    this.draw();
    main.querySelector("input").focus();
  }

  close() {
    this.previewSoon.cancel();
  }

  get request() {
    const values = Object.fromEntries(this.asked.map(({ key }) => [key, this.typed[key] ?? ""]));
    return { kind: this.kind, values, language };
  }

  // Its faults wait for the button: an enquiry that is half typed has many.
  async preview() {
    const { request } = this;
    const answer = this.asked.every(({ key, required }) => !required || request.values[key]) ? await ask("preview", { ...request, page: PAGE }) : {};
    if (JSON.stringify(request) !== JSON.stringify(this.request)) return;
    this.answer.classList.remove("stale");
    if (answer.verdict) this.fields.showFaults([]);
    fill(this.answer, answer.verdict && [
      el(`p.verdict.${answer.verdict}`, {}, answer.verdict_text),
      el("ul", {}, answer.choice?.parts.filter(({ what }) => what).map(({ part, what }) => el("li", {}, `${part} `, el("b", {}, what)))),
    ]);
  }

  async send() {
    this.previewSoon.cancel();
    const answer = await ask("enquire", this.request);
    if (answer.file) {
      remember(this.store, null);
      location.hash = `${linkTo(answer.file)}&tab=choice`;
      return answer;
    }
    this.fields.showFaults(answer.faults ?? []);
    this.main.querySelector("[aria-invalid]")?.focus();
    return { ...answer, faults: answer.faults?.filter((fault) => !fault.key) };
  }

  draw() {
    this.fields = new AskedFields(this.kind, this.asked, this.typed, (key, value) => {
      remember(this.store, Object.assign(this.typed, { [key]: value }));
      this.answer.classList.add("stale");
      this.previewSoon();
    });
    fill(this.main, el("div.enquiry", {},
      el("header", {}, el("a", { href: "#" }, `← ${t("project")}`), el("h1", {}, word("machines", this.kind))),
      askingForm([this.fields.node, this.products, this.unsaved], t("choose"), () => this.send()),
      el("figure", {}, this.fields.drawing, el("figcaption", {}, t(this.kind.startsWith("xy") ? "about_gantry" : "about_axis"), " ", t("about_enquiry")), this.answer)));
    this.previewSoon();
  }
}
