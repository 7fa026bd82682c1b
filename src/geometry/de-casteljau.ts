import {t} from "../i18n/t.js";
import {checkNumber} from "./check-arguments.js";
import {ShapeError} from "./error.js";
import {blendWeighted, type WeightedPoints} from "./homogeneous.js";
import {describe} from "./validate.js";

function checkBezier(polygon: WeightedPoints & {readonly knots?: readonly number[]}): WeightedPoints {
  const {points, weights, knots} = polygon ?? {};
  if (!Array.isArray(points) || typeof points[0]?.[0] !== "number" || weights?.length !== points.length) {
    throw new ShapeError(
      t`deCasteljau needs a Bézier curve, or points with a weight each, but got ${describe(polygon)}`,
      {code: "invalid-argument"},
    );
  }
  // A Bézier curve's knots are the two ends of its domain, each as often as there are points.
  const count = points.length;
  if (Array.isArray(knots) && (knots[0] !== knots[count - 1] || knots[count] !== knots[2 * count - 1])) {
    throw new ShapeError(
      t`deCasteljau needs a Bézier curve, but this one has inner knots or is unclamped: use deBoor, or bezierPieces first`,
      {code: "unsupported-shape"},
    );
  }
  return polygon;
}

/**
 * The rational de Casteljau algorithm (Farin; Fang and Zhao, §1.3), with every intermediate point.
 * Level 0 is the control polygon; each level has one point fewer, and the last holds the curve's point.
 * t is local to the polygon: 0 at its first point and 1 at its last, whatever the curve's domain. It takes a Bézier
 * curve only; for any other, use `deBoor`.
 */
export function deCasteljau(polygon: WeightedPoints, t: number): WeightedPoints[] {
  const {points, weights} = checkBezier(polygon);
  checkNumber(t, "t");
  const levels: WeightedPoints[] = [{points, weights}];
  for (let count = points.length - 1; count > 0; count--) {
    const previous = levels[levels.length - 1];
    const level = {points: previous.points.slice(1), weights: previous.weights.slice(1)};
    for (let i = 0; i < count; i++) [level.points[i], level.weights[i]] = blendWeighted(previous, i, t);
    levels.push(level);
  }
  return levels;
}
