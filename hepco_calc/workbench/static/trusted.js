// The certificates that the company trusts to vouch for a signer.
import { ask, failed, upload } from "./api.js";
import { faultsOf } from "./dialogs.js";
import { button, el, fileButton, fill, row, table } from "./dom.js";
import { t } from "./texts.js";

/** @typedef {{file: string, name: string, until: string, problem?: string}} Certificate */

export class TrustedCertificates {
  node = el("section.trusted");
  problems = el("div", { role: "alert" });
  /** @type {Certificate[]} */
  certificates = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    ask("trusted").then((answer) => this.accept(answer));
  }

  /** @param {any} answer */
  accept(answer) {
    fill(this.problems, faultsOf(answer));
    this.certificates = answer.trusted ?? this.certificates;
    this.draw();
    return !failed(answer);
  }

  /** @param {Certificate} certificate */
  row({ file, name, until, problem }) {
    const remove = async () => this.accept(await ask("distrust", { file })) && this.onChange();
    const removal = button(t("remove"), remove, { class: "quiet", "aria-label": `${t("remove")}: ${name}` });
    return row(name, problem ? el("span.fault", {}, problem) : until, removal);
  }

  draw() {
    /** @param {File} file */
    const add = async (file) => this.accept(await upload("certificate", file)) && this.onChange();
    const rows = this.certificates.map((each) => this.row(each));
    return fill(
      this.node,
      el("h2", {}, t("trusted")),
      el("p", {}, t("trusted_help")),
      rows.length > 0 && table([t("certificate"), t("valid_until"), ""], rows),
      this.problems,
      el("div.buttons", {}, fileButton(t("add_certificate"), ".pem,.crt,.cer,.der", add)),
    );
  }
}
