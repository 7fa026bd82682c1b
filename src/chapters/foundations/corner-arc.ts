// The rational quadratic that three figures show: in the plane, lifted onto a cone, and seen from the cone's apex.

import type {Slider} from "../../drawing/figure.js";
import {bezier, type Curve} from "../../geometry/curve.js";
import {lift, liftAll} from "../../geometry/homogeneous.js";
import {linspace, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** Three corners of the unit square. */
export const CORNER: readonly Vec[] = [
  [1, 0],
  [1, 1],
  [0, 1],
];
export const ORIGIN = [0, 0, 0];
/** Twice 1, cos 45°, 1, which lifts the curve clear of the plane w = 1. */
export const CIRCLE_WEIGHTS = [2, Math.SQRT2, 2];

export function cornerArc(weights: readonly number[]): Curve {
  return bezier(CORNER, weights);
}

/** The polynomial Bézier curve in space that projects onto `cornerArc`. */
export function liftedArc(weights: readonly number[]): Curve {
  return bezier(liftAll({points: CORNER, weights}));
}

/** Points round the circle at the height w on the cone through the unit circle. */
export function coneRing(w: number, count = 73): Vec[] {
  return linspace(0, 2 * Math.PI, count).map((angle) => lift([Math.cos(angle), Math.sin(angle)], w));
}

/** The corners of a square in the plane w = 1, a little larger than the unit circle. */
export const PLANE: readonly Vec[] = [
  [-1.25, -1.25, 1],
  [1.25, -1.25, 1],
  [1.25, 1.25, 1],
  [-1.25, 1.25, 1],
];

export function middleWeightSlider(min: number, max: number): Slider {
  return {kind: "slider", key: "weight", text: t`weight $w_1$`, min, max, log: true};
}
