// A large weight squeezes most of a span into a sliver of its parameter, which sampling would step over.
// Halving until the weights are alike spreads it out again.

import {t} from "../i18n/t.js";
import {splitBernstein} from "./bernstein.js";
import {packSpan} from "./bezier-buffer.js";
import type {Curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {spanIndices} from "./knots.js";
import {
  combine,
  crossWithDerivative,
  derivative,
  divided,
  greatest,
  least,
  magnitude,
  type Polynomial,
  signChanges,
} from "./offset/polynomial.js";
import {scratchBuffer} from "./scratch-buffer.js";
import {transpose} from "./span-bezier.js";
import type {Vec} from "./vector.js";

/** A rational Bézier piece whose weights are within a factor of two: start + numerators(t) / denominator(t). */
export interface EvenPiece {
  /** Its share of the curve's parameters. */
  readonly range: readonly [number, number];
  readonly start: Vec;
  readonly numerators: readonly Polynomial[];
  readonly denominator: Polynomial;
}

/** Weights differ by at most 1e200, or 2⁶⁶⁵, and each halving takes off a factor of two. */
const MAX_HALVINGS = 800;
/** The hodograph has twice the degree, and binomial coefficients overflow beyond 1029. */
const MAX_DEGREE = 500;

const rowSpace = scratchBuffer();

/** `columns` holds a polynomial for each lifted coordinate, measured from `origin`, and then the weight's. */
function evenPiece(columns: readonly Polynomial[], origin: Vec, range: readonly [number, number]): EvenPiece {
  const weight = columns[origin.length][0];
  const denominator = divided(columns[origin.length], weight);
  const start: number[] = [];
  const numerators: Polynomial[] = [];
  for (let axis = 0; axis < origin.length; axis++) {
    const offset = columns[axis][0] / weight;
    start.push(origin[axis] + offset);
    numerators.push(combine(divided(columns[axis], weight), denominator, -offset));
  }
  return {range, start, numerators, denominator};
}

/** A curve as pieces with even weights, in order. They are made a span at a time, since a long curve has very many. */
export function* evenPieces(c: Curve): Generator<EvenPiece> {
  const {degree, points, weights, knots} = c;
  if (degree > MAX_DEGREE)
    throw new ShapeError(t`degree ${degree} is too high to measure: the limit is ${MAX_DEGREE}`, {
      code: "limit-exceeded",
    });
  const pieces: EvenPiece[] = [];
  const halve = (columns: readonly Polynomial[], origin: Vec, from: number, to: number, depth: number): void => {
    const low = least(columns[origin.length]);
    const high = greatest(columns[origin.length]);
    if (low > 0 ? high <= 2 * low : high < 0 && low >= 2 * high) {
      pieces.push(evenPiece(columns, origin, [from, to]));
      return;
    }
    if (depth === MAX_HALVINGS)
      throw new ShapeError(t`the curve is too close to a pole at u = ${from} to be measured`, {code: "pole"});
    const [left, right] = transpose(columns.map((column) => splitBernstein(column)));
    halve(left, origin, from, (from + to) / 2, depth + 1);
    halve(right, origin, (from + to) / 2, to, depth + 1);
  };
  const rows = rowSpace(4 * (degree + 1));
  const axes = points[0].length === 2 ? [0, 1, 3] : [0, 1, 2, 3];
  const column = (axis: number): Polynomial => {
    const values: number[] = [];
    for (let j = 0; j <= degree; j++) values.push(rows[4 * j + axis]);
    return values;
  };
  for (const span of spanIndices(degree, knots)) {
    // Measuring from the heaviest control point keeps the digits of a small curve far from the origin.
    let heaviest = span - degree;
    for (let j = heaviest + 1; j <= span; j++) if (Math.abs(weights[j]) > Math.abs(weights[heaviest])) heaviest = j;
    packSpan(rows, c, span, points[heaviest]);
    halve(axes.map(column), points[heaviest], knots[span], knots[span + 1], 0);
    yield* pieces.splice(0);
  }
}

/** Each coordinate's derivative, times the square of the denominator: x′w − xw′. */
export function hodographNumerators({numerators, denominator}: EvenPiece): Polynomial[] {
  if (least(denominator) === greatest(denominator)) return numerators.map(derivative);
  return numerators.map((x) => crossWithDerivative(denominator, x));
}

/** The places in (0, 1) where a polynomial changes sign, whatever its scale. */
export function turningPoints(slope: Polynomial): number[] {
  // The noise is that of a few dozen roundings.
  return least(slope) < 0 && greatest(slope) > 0 ? signChanges(divided(slope, magnitude(slope)), 1e-14) : [];
}
