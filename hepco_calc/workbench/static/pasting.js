// Rows from a spreadsheet, into the open catalogue.
import { askInDialog } from "./dialogs.js";
import { el, fill, labelled } from "./dom.js";
import { t, wordsOf } from "./texts.js";

const COLUMNS = {
  motors: ["MotorEntry", "rated_torque N·m", "peak_torque N·m", "inertia kg·cm²", "rated_speed rpm", "max_speed rpm", "mass kg"],
  gearboxes: ["GearboxEntry", "ratio", "efficiency %", "inertia kg·cm²", "rated_torque N·m", "peak_torque N·m"],
  products: ["ProductEntry", "dead_length mm", "guide_height mm", "max_speed m/s", "pulley_diameter mm"],
};

function headings(kind) {
  const [model, ...columns] = COLUMNS[kind];
  const heading = ([key, unit]) => wordsOf({ model, key }).label + (unit ? ` (${unit})` : "");
  return [t("key"), ...columns.map((each) => heading(each.split(" ")))].map((each) => el("span", {}, each));
}

export function pasteRows(file) {
  const example = el("small.headings", {}, headings("motors"));
  const kinds = el("select", { name: "kind", oninput: () => fill(example, headings(kinds.value || "motors")) },
    el("option", { value: "" }, t("by_their_headings")),
    Object.keys(COLUMNS).map((key) => el("option", { value: key }, wordsOf({ key }).label)));
  return askInDialog(t("paste_rows"), [
    labelled(t("rows_of"), kinds),
    el("p", {}, t("paste_help")), example,
    labelled(t("rows"), el("textarea", { name: "rows", rows: 7, wrap: "off", required: true, spellcheck: "false" })),
    labelled(wordsOf({ key: "source" }).label, el("input", { name: "source", maxlength: 300 }), t("source_help")),
  ], t("add"), (values) => file.transform("paste", values));
}
