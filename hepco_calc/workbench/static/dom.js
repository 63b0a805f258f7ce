// Elements are built, never parsed, so a user's text stays text.

const SVG = "http://www.w3.org/2000/svg";

// A tag may have classes, as in "p.fault", and is one of SVG if it starts with "svg:".
export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = name.startsWith("svg:") ? document.createElementNS(SVG, name.slice(4)) : document.createElement(name);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "value") node.value = value;
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  return fill(node, ...children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

// Shows `node` as busy until `action` has ended, and does not start it again meanwhile.
export async function once(node, action) {
  if (node.ariaBusy) return;
  node.ariaBusy = "true";
  try {
    await action();
  } finally {
    node.ariaBusy = null;
  }
}

// It acts once for a double click, unless it has the attribute "data-repeats", as Undo has.
export function button(label, onclick, attributes = {}) {
  const act = (event) => once(event.currentTarget, () => onclick(event));
  return el("button", { type: "button", onclick: attributes["data-repeats"] ? onclick : act, ...attributes }, label);
}

// The first click may have drawn the page anew, so that the second would press another button in the same place.
export function ignoreSecondClicks(area) {
  area.addEventListener("click", (event) => {
    if (event.detail < 2 || !event.target.closest("button:not([data-repeats]), a")) return;
    event.preventDefault();
    event.stopPropagation();
  }, { capture: true });
}

export function fileButton(label, accept, take, attributes = {}) {
  const chooser = el("input", { type: "file", accept, hidden: true, onchange() {
    if (this.files.length) take(this.files[0]);
    this.value = "";
  } });
  return [button(label, () => chooser.click(), attributes), chooser];
}

export const labelled = (label, control, help) =>
  el("label.labelled", {}, el("span.caption", {}, label), control, help && el("small", {}, help));

export const table = (heads, rows) =>
  el("table", {}, el("thead", {}, el("tr", {}, heads.map((head) => el("th", { scope: "col" }, head)))), el("tbody", {}, rows));

export const row = (head, ...cells) => el("tr", {}, el("th", { scope: "row" }, head), cells.map((cell) => el("td", {}, cell)));

// Runs `redraw`, and gives the focus and the caret back to the element with the same id.
export function keepingFocus(redraw) {
  const { id, selectionStart, selectionEnd } = document.activeElement ?? {};
  redraw();
  const again = id && document.getElementById(id);
  if (!again || again === document.activeElement) return;
  again.focus({ preventScroll: true });
  if (selectionStart != null) again.setSelectionRange?.(selectionStart, selectionEnd);
}

export function debounced(action, delay) {
  let timer;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  later.cancel = () => clearTimeout(timer);
  return later;
}

// Repeats `action` until `signal` aborts, never two at once.
export async function every(delay, signal, action) {
  while (!signal.aborted) {
    await action();
    await new Promise((wake) => setTimeout(wake, delay));
  }
}
