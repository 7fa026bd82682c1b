// What the reshaping figures show of the control points that moved.

import {fixed} from "../../drawing/format.js";
import {arrow} from "../../drawing/marks.js";
import type {Marks, Readout} from "../../drawing/scene.js";
import {distance, lerp, norm, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** A handle's radius and a little more, in the units of the chapter's panels. */
const HANDLE_CLEARANCE = 0.12;
/** Shorter moves are rounding. */
const LEAST_MOVE = 1e-9;

/** An arrow for a control point's move. It stops short, so that the handle does not hide its head. */
export function moveArrow(from: Vec, to: Vec): Marks {
  const fraction = 1 - HANDLE_CLEARANCE / distance(from, to);
  return fraction > 0 && arrow(from, lerp(from, to, fraction), {tone: "ink", width: 1});
}

/** The readouts of a pull by `delta`, which took the control points from `before` to `after`. */
export function pullReadouts(before: readonly Vec[], after: readonly Vec[], delta: Vec): Readout[] {
  const lengths = before.map((from, i) => distance(from, after[i])).filter((length) => length > LEAST_MOVE);
  return [
    {text: t`pull $|\\Delta|$`, value: fixed(norm(delta)), tone: "orange"},
    {text: t`control points moved`, value: String(lengths.length), tone: "green"},
    {text: t`longest move`, value: fixed(Math.max(0, ...lengths)), tone: "green"},
  ];
}
