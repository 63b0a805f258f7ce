// An oblique drawing of boxes, with numbered marks. X is to the right, Y away from the reader and Z up.
import { el } from "./dom.js";

const MARGIN = 14;

export class Sketch {
  #shapes = [];
  #marks = new Map(); // by the key of a field: its lines, and the place of its number
  #seen = [];

  #project([x, y, z]) {
    const point = [x + 0.6 * y, -z - 0.42 * y];
    this.#seen.push(point);
    return point;
  }

  #path(tag, points) {
    return el(tag, { points: points.map((each) => this.#project(each).join()).join(" ") });
  }

  // Nearer boxes come later.
  box(kind, one, other) {
    const [[x, y, z], [X, Y, Z]] = [Math.min, Math.max].map((end) => one.map((own, index) => end(own, other[index])));
    this.#shapes.push(el(`svg:g.${kind}`, {},
      this.#path("svg:polygon", [[x, y, z], [X, y, z], [X, y, Z], [x, y, Z]]),
      this.#path("svg:polygon.top", [[x, y, Z], [X, y, Z], [X, Y, Z], [x, Y, Z]]),
      this.#path("svg:polygon.side", [[X, y, z], [X, Y, z], [X, Y, Z], [X, y, Z]])));
  }

  // Each of these gives a function, so that a picture without marks takes no room for them.
  line(points, kind = "thin") {
    return () => this.#path(`svg:polyline.${kind}`, points);
  }

  dot(at) {
    return () => {
      const [cx, cy] = this.#project(at);
      return el("svg:circle.dot", { cx, cy, r: 2.2 });
    };
  }

  mark(key, numberAt, ...lines) {
    this.#marks.set(key, { numberAt, lines });
  }

  leader(key, to, numberAt) {
    this.mark(key, numberAt, this.line([to, numberAt]), this.dot(to));
  }

  // Between two points, drawn `aside` from them.
  dimension(key, one, other, aside) {
    const [from, to] = [one, other].map((point) => point.map((own, index) => own + aside[index]));
    const middle = from.map((own, index) => (own + to[index]) / 2);
    this.mark(key, middle, this.line([one, from, to, other]), this.dot(from), this.dot(to));
  }

  // With the marks of those `keys` that have one, numbered in their order.
  finish(keys) {
    const numbered = keys.filter((key) => this.#marks.has(key));
    const marks = numbered.map((key, index) => {
      const { numberAt, lines } = this.#marks.get(key);
      const [x, y] = this.#project(numberAt);
      return el("svg:g.mark", { "data-asked": key }, lines.map((draw) => draw()),
        el("svg:circle.number", { cx: x, cy: y, r: 7.5 }), el("svg:text", { x, y: y + 3.3 }, String(index + 1)));
    });
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...this.#seen.map((each) => each[axis]))));
    const viewBox = [left - MARGIN, top - MARGIN, right - left + 2 * MARGIN, bottom - top + 2 * MARGIN].join(" ");
    return { numbered, drawing: el("svg:svg.machine", { viewBox, "aria-hidden": "true" }, this.#shapes, marks) };
  }
}
