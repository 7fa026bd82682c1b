import {t} from "../../i18n/t.js";
import {type Curve, curveDomain} from "../curve.js";
import {curvePoint} from "../curve-evaluate.js";
import {ShapeError} from "../error.js";
import {checkPoints} from "../validate.js";
import {cross2d, lineParameter, linspace, subtract, type Vec} from "../vector.js";
import {rationalBasis, withWeight} from "./weight-line.js";

/** The search misses a line that only grazes the curve, crossing it twice within one of these steps. */
const STEPS = 64;
/** Narrows one step, 2⁻⁶ of the support, to a double's precision of 2⁻⁵³. */
const HALVINGS = 48;

/** The parameters over which a control point acts. */
function supportOf(c: Curve, index: number): [number, number] {
  const [start, end] = curveDomain(c);
  return [Math.max(start, c.knots[index]), Math.min(end, c.knots[index + c.degree + 1])];
}

/**
 * The weight of one control point that takes a plane curve through a target, and the parameter at which it passes.
 * The line from the control point through the target meets the curve of weight zero at m, which gives u;
 * the cross-ratio then gives the weight. Of several answers the least weight wins. Undefined when out of reach.
 */
export function weightThroughPoint(c: Curve, index: number, target: Vec): {u: number; weight: number} | undefined {
  if (c.points[0].length !== 2)
    throw new ShapeError(t`one weight can only take a plane curve through a point`, {code: "unsupported-shape"});
  checkPoints([target], "target", 2);
  const d = c.points[index];
  const atWeightZero = withWeight(c, index, 0);
  const isLeft = (u: number): boolean => cross2d(subtract(target, d), subtract(curvePoint(atWeightZero, u), d)) > 0;
  // The weight has no effect at the very ends of its support, so the search stays just inside them.
  const [from, to] = supportOf(c, index);
  const margin = (to - from) / STEPS / 4;
  const grid = linspace(from + margin, to - margin, STEPS + 1);
  const sides = grid.map(isLeft);
  let best: {u: number; weight: number} | undefined;
  for (let i = 0; i < STEPS; i++) {
    if (sides[i] === sides[i + 1]) continue;
    let [u, high] = [grid[i], grid[i + 1]];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (u + high) / 2;
      if (isLeft(middle) === sides[i]) u = middle;
      else high = middle;
    }
    const beta = lineParameter(target, curvePoint(atWeightZero, u), d);
    if (!(beta > 0 && beta < 1)) continue;
    // The basis gives α more accurately than the lengths do, where n lies very near m.
    const alpha = rationalBasis(withWeight(c, index, 1), u)[index];
    const weight = (1 - alpha) / alpha / ((1 - beta) / beta);
    if (weight < (best?.weight ?? Number.POSITIVE_INFINITY)) best = {u, weight};
  }
  return best;
}
