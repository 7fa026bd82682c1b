import type {Slider} from "../../drawing/figure.js";
import {handle, line, lines} from "../../drawing/marks.js";
import type {HandleMark, Marks, Stroke} from "../../drawing/scene.js";
import {curvature} from "../../geometry/curvature.js";
import type {Curve} from "../../geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../geometry/nearest.js";
import {addScaled, clamp, linspace, turnLeft, unit, type Vec} from "../../geometry/vector.js";

/** The state of a figure with a control polygon and a point that travels along its curve. */
export interface Ride {
  points: readonly Vec[];
  u: number;
}

export const GHOST: Stroke = {tone: "grey", width: 1.5, dash: "dashed"};

export const U_SLIDER: Slider = {kind: "slider", key: "u", text: "$u$", min: 0, max: 1, play: 6, tone: "orange"};

/** The orange handle that sets `u`, on a track that `parameterAt` reads. */
export function uHandle(id: string, at: Vec, u: number, parameterAt: (to: Vec) => number): HandleMark<{u: number}> {
  return handle({
    id,
    at,
    name: "the parameter u",
    tone: "orange",
    move: (to) => ({u: clamp(parameterAt(to), 0, 1)}),
    step: (direction) => ({u: clamp(u + direction / 50, 0, 1)}),
  });
}

/** The point P(u), to drag along its curve. */
export function traveller(c: Curve, u: number): HandleMark<{u: number}> {
  return {...uHandle("u", curvePoint(c, u), u, (to) => nearestPoint(c, to).u), label: "P"};
}

/** A tooth's length for a curvature of 1, and the longest tooth drawn. */
const TOOTH = 2;
const LONGEST_TOOTH = 2.5;

/** The curvature comb of a plane curve on [0, 1], on the outside of each bend. */
export function comb(c: Curve): Marks {
  const teeth = linspace(0, 1, 121).map((u) => {
    const [at, velocity] = curveDerivatives(c, u, 1);
    const length = clamp(TOOTH * curvature(c, u), -LONGEST_TOOTH, LONGEST_TOOTH);
    return [at, addScaled(at, turnLeft(unit(velocity)), -length)];
  });
  return [
    lines(
      teeth.filter((_, i) => i % 4 === 0),
      {tone: "teal", width: 1, opacity: 0.5},
    ),
    line(
      teeth.map(([, tip]) => tip),
      {tone: "teal", width: 1.25},
    ),
  ];
}
