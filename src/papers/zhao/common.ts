import type {Choice, Slider} from "../../drawing/figure.js";
import {arrow, dots} from "../../drawing/marks.js";
import type {DotsMark, Marks, Stroke} from "../../drawing/scene.js";
import type {Curve} from "../../geometry/curve.js";
import {curvePoint} from "../../geometry/curve-evaluate.js";
import {ShapeError} from "../../geometry/error.js";
import {KNOT_TYPE_NAMES, KNOT_TYPES} from "../../geometry/knot-types.js";
import {spanIndices} from "../../geometry/knots.js";
import {distance, lerp, type Vec} from "../../geometry/vector.js";

/** The window that the chapter's polygons are drawn in. */
export const SHEET = {x: [0, 10], y: [0, 5.2]} as const;

export const BEFORE: Stroke = {tone: "grey", dash: "dashed", width: 1.5};

export const uSlider: Slider = {kind: "slider", key: "u", text: "$u$", min: 0, max: 1, tone: "orange"};

export function degreeSlider(max: number, key = "degree", text = "degree $k$"): Slider {
  return {kind: "slider", key, text, min: 1, max, step: 1};
}

export const typeChoice: Choice = {
  kind: "choice",
  key: "type",
  text: "type",
  options: KNOT_TYPES.map((value) => ({value, text: KNOT_TYPE_NAMES[value]})),
};

export const select = (selected: number): {selected: number} => ({selected});

/** Where one polynomial piece of a curve meets the next. */
export function joints(c: Curve): DotsMark {
  const inner = spanIndices(c.degree, c.knots).slice(1);
  return dots(
    inner.map((span) => curvePoint(c, c.knots[span])),
    {tone: "blue", shape: "diamond", size: 4.5},
  );
}

/** An arrow for a control point's move. It stops short, so that the handle does not hide its head. */
export function moveArrow(from: Vec, to: Vec): Marks {
  const share = 1 - 0.12 / distance(from, to);
  return share > 0 && arrow(from, lerp(from, to, share), {tone: "ink", width: 1});
}

/** A shape, or the reason that there is none. An editor stays in use while its points make no curve. */
export function attempt<Shape>(make: () => Shape): {shape?: Shape; message?: string} {
  try {
    return {shape: make()};
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    return {message: `${error.message[0].toUpperCase()}${error.message.slice(1)}.`};
  }
}
