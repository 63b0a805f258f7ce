// The kinds of machine, as pictures and as drawings of what an enquiry asks.
import { Sketch } from "./sketch.js";

// From along the travel, across the carriage, and out of its top.
const MOUNTINGS = {
  horizontal: (u, v, w) => [u, v, w],
  track: (u, v, w) => [u, v, w],
  wall: (u, v, w) => [u, -1.5 * w, v],
  lift: (u, v, w) => [w, v, 0.75 * u],
};

// The speed against time, with its corner at x and z.
function speedChart(sketch, [x, z], marks) {
  const at = (time, speed) => [x + time, 0, z + speed];
  const curve = sketch.line([at(0, 0), at(26, 34), at(54, 34), at(80, 0), at(118, 0)], "curve");
  const axes = sketch.line([at(0, 44), at(0, 0), at(126, 0)]);
  if (marks === "time") {
    sketch.mark("time", at(40, -13), axes, curve, sketch.line([at(0, 0), at(0, -13), at(80, -13), at(80, 0)]));
    sketch.dimension("pause", at(80, 0), at(118, 0), [0, 0, -13]);
  } else {
    sketch.mark("speed", at(40, 46), axes, curve, sketch.dot(at(40, 34)));
    sketch.leader("acceleration", at(13, 17), at(40, 13));
  }
}

function axis(sketch, kind) {
  const at = MOUNTINGS[kind];
  const box = (name, one, other) => sketch.box(name, at(...one), at(...other));
  const [length, depth] = kind === "track" ? [380, 26] : [300, 16];
  const [first, last] = [62, length - 50];
  const supports = kind === "track" ? [20, 133, 246, 360] : [30, length - 30];
  const sides = kind === "wall" ? -1 : 1; // so that no dimension lies behind the unit
  if (kind !== "wall") box("motor", [2, 10, -depth], [20, 48, 0]);
  else box("motor", [2, -44, -depth], [20, -10, 0]);
  for (const place of supports) box("support", [place - 7, -16, -depth - 14], [place + 7, 16, -depth]);
  box("beam", [0, -10, -depth], [length, 10, 0]);
  box("ghost", [last - 22, -12, 0], [last + 22, 12, 6]);
  box("carriage", [first - 22, -12, 0], [first + 22, 12, 6]);
  box("load", [first - 17, -15, 6], [first + 17, 15, 54]);

  const sag = [0, 0.2, 0.4, 0.5, 0.6, 0.8, 1].map((part) => at(supports[0] + 7 + part * (supports[1] - supports[0] - 14), -10, -depth - 44 * part * (1 - part)));
  const lowest = at((supports[0] + supports[1]) / 2, -10 - (sides < 0) * 14, -depth - 21);
  sketch.leader("mass", at(first - 6, -15 * sides, 44), at(first - 44, -15 * sides + (sides < 0) * 24, 62));
  sketch.mark("height", at(first + 44, -15, 18), sketch.dot(at(first, -15, 30)),
    sketch.line([at(first, -15, 30), at(first + 44, -15, 30), at(first + 44, -15, 6), at(first + 22, -15, 6)]));
  const above = sides > 0 ? (u) => at(u, 0, 78) : (u) => at(u, 46, 3);
  sketch.mark("stroke", above((first + last) / 2), sketch.dot(above(first)), sketch.dot(above(last)),
    sketch.line([sides > 0 ? at(first, 0, 54) : at(first, 12, 3), above(first), above(last), sides > 0 ? at(last, 0, 6) : at(last, 12, 3)]));
  sketch.dimension("length", at(0, -10, -depth * (sides > 0)), at(length, -10, -depth * (sides > 0)), sides > 0 ? at(0, 0, -44) : at(0, -62, 0));
  if (kind === "wall") {
    const down = [0, 0.2, 0.4, 0.5, 0.6, 0.8, 1].map((part) => at(110 + part * 130, -10 - 44 * part * (1 - part), 0));
    sketch.mark("deflection", at(175, -31, 0), sketch.line(down, "bent"));
  } else sketch.mark("deflection", lowest, sketch.line(sag, "bent"));
  sketch.leader("pulley", at(9, -10 * sides, -depth / 2), at(-26, -10 * sides, -depth / 2));
  sketch.leader("product", at(length - 10, -10 * sides, -depth / 2), at(length + 34, -10 * sides, -depth / 2));
  speedChart(sketch, kind === "lift" ? [130, 90] : [length / 2 - 60, -155], "time");
}

function gantry(sketch, kind) {
  const [x, y, tall] = [100, 128, kind === "xyz"];
  const top = tall ? 104 : 20;
  const bottom = tall ? -14 : -8;
  const rail = (side) => {
    for (const place of [24, 276]) sketch.box("support", [place - 6, side - 7, -76], [place + 6, side + 7, -14]);
    sketch.box("beam", [0, side - 8, -14], [300, side + 8, 0]);
    sketch.box("carriage", [x - 18, side - 10, 0], [x + 18, side + 10, 5]);
  };
  sketch.box("motor", [2, 198, -14], [18, 232, 0]);
  rail(190);
  if (!tall) sketch.box("load", [x - 13, y - 14, bottom - 28], [x + 13, y + 14, 5]);
  rail(0);
  sketch.box("beam", [x - 8, -12, 5], [x + 8, 202, 21]);
  sketch.box("carriage", tall ? [x + 8, y - 18, 3] : [x - 11, y - 18, 21], tall ? [x + 13, y + 18, 23] : [x + 11, y + 18, 26]);
  const tool = tall ? x + 20 : x;
  if (tall) {
    sketch.box("load", [tool - 12, y - 13, bottom - 26], [tool + 12, y + 13, bottom]);
    sketch.box("beam", [tool - 7, y - 7, bottom], [tool + 7, y + 7, top]);
    sketch.dimension("stroke_z", [tool + 7, y, 40], [tool + 7, y, top - 6], [-46, 0, 0]);
  }
  const centre = bottom - (tall ? 14 : 18);
  sketch.leader("mass", [tool - 7, y - 13, centre - 4], [tool - 14, y - 13, centre - 50]);
  sketch.dimension("drop", [tool, y - 13, centre], [tool, y - 13, tall ? bottom + 12 : 8], [52, 0, 0]);
  sketch.dimension("stroke_x", [44, -8, -14], [256, -8, -14], [0, 0, -84]);
  sketch.dimension("spare", [256, -8, -14], [300, -8, -14], [0, 0, -84]);
  sketch.dimension("stroke_y", [300, 24, 0], [300, 166, 0], [26, 0, 0]);
  sketch.leader("deflection", [200, 182, -7], [200, 182, 36]);
  sketch.leader("pulley", [8, -8, -7], [-26, -8, -7]);
  speedChart(sketch, [-26, 110], "speed");
}

// With marks for the fields of `keys`; without any, it is the picture to choose from.
export function machineDrawing(kind, keys = []) {
  const sketch = new Sketch();
  (kind in MOUNTINGS ? axis : gantry)(sketch, kind);
  return sketch.finish(keys);
}
