// The YAML of the file, with the line numbers that errors name.
import { el, fill } from "./dom.js";

export class TextTab {
  constructor(file) {
    this.file = file;
    this.numbers = el("pre", { "aria-hidden": "true" });
    this.area = el("textarea", {
      id: "yaml", wrap: "off", spellcheck: "false", "aria-label": "YAML",
      oninput: () => file.type(this.area.value),
      onscroll: () => (this.numbers.scrollTop = this.area.scrollTop),
    });
    this.node = el("div.yaml", {}, this.numbers, this.area);
    this.faulty = [];
  }

  update() {
    const { area, file } = this;
    area.readOnly = file.text === null || file.changes.pending.length > 0;
    if (area.value !== (file.text ?? "")) {
      const { selectionStart, selectionEnd, scrollTop } = area;
      area.value = file.text;
      area.setSelectionRange(selectionStart, selectionEnd);
      area.scrollTop = scrollTop;
    }
    const count = area.value.split("\n").length;
    if (count !== this.count) this.number(count);
  }

  number(count) {
    this.count = count;
    const line = (number) => (this.faulty.includes(number) ? el("mark", {}, `${number}\n`) : `${number}\n`);
    fill(this.numbers, Array.from({ length: Math.min(count, 20000) }, (_, index) => line(index + 1)));
    this.numbers.scrollTop = this.area.scrollTop;
  }

  showFaults(faults) {
    this.faulty = faults.filter((fault) => fault.file === this.file.name).map((fault) => fault.line);
    this.number(this.count);
  }

  goTo(line) {
    const start = this.area.value.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.area.setSelectionRange(start, start);
    this.area.focus();
    this.area.scrollTop = (line - 5) * parseFloat(getComputedStyle(this.area).lineHeight);
  }
}
