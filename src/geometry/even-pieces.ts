// A large weight squeezes most of a span into a sliver of its parameter, which sampling would step over.
// Halving until the weights are alike spreads it out again.

import {t} from "../i18n/t.js";
import type {Curve} from "./curve.js";
import {ShapeError} from "./error.js";
import {lift, project, weightOf} from "./homogeneous.js";
import {spanIndices} from "./knots.js";
import {combine, derivative, type Polynomial, product, signChanges} from "./offset/polynomial.js";
import {spanToBezier, splitRows, transpose} from "./span-bezier.js";
import {add, addScaled, scale, subtract, type Vec} from "./vector.js";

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

function evenPiece(rows: readonly Vec[], origin: Vec, range: readonly [number, number]): EvenPiece {
  const offset = project(rows[0]);
  const shift = [...offset, 0];
  const columns = transpose(rows.map((row) => scale(addScaled(row, shift, -weightOf(row)), 1 / weightOf(rows[0]))));
  return {range, start: add(origin, offset), numerators: columns.slice(0, -1), denominator: columns[offset.length]};
}

/** A curve as pieces with even weights, in order. */
export function evenPieces({degree, points, weights, knots}: Curve): EvenPiece[] {
  if (degree > MAX_DEGREE)
    throw new ShapeError(t`degree ${degree} is too high to measure: the limit is ${MAX_DEGREE}`, {
      code: "limit-exceeded",
    });
  const pieces: EvenPiece[] = [];
  const halve = (rows: readonly Vec[], origin: Vec, from: number, to: number, depth: number): void => {
    const ratios = rows.map((row) => weightOf(row) / weightOf(rows[0]));
    if (Math.max(...ratios) <= 2 * Math.min(...ratios)) {
      pieces.push(evenPiece(rows, origin, [from, to]));
      return;
    }
    if (depth === MAX_HALVINGS)
      throw new ShapeError(t`the curve is too close to a pole at u = ${from} to be measured`, {code: "pole"});
    const [left, right] = splitRows(rows);
    halve(left, origin, from, (from + to) / 2, depth + 1);
    halve(right, origin, (from + to) / 2, to, depth + 1);
  };
  for (const span of spanIndices(degree, knots)) {
    const first = span - degree;
    const local = weights.slice(first, span + 1);
    // Measuring from the heaviest control point keeps the digits of a small curve far from the origin.
    const sizes = local.map(Math.abs);
    const origin = points[first + sizes.indexOf(Math.max(...sizes))];
    const rows = local.map((weight, j) => lift(subtract(points[first + j], origin), weight));
    halve(spanToBezier(rows, knots, span), origin, knots[span], knots[span + 1], 0);
  }
  return pieces;
}

/** Each coordinate's derivative, times the square of the denominator: x′w − xw′. */
export function hodographNumerators({numerators, denominator}: EvenPiece): Polynomial[] {
  const slope = derivative(denominator);
  return numerators.map((x) => combine(product(derivative(x), denominator), product(x, slope), -1));
}

/** The places in (0, 1) where a polynomial changes sign, whatever its scale. */
export function turningPoints(slope: Polynomial): number[] {
  const largest = Math.max(...slope.map(Math.abs));
  // The noise is that of a few dozen roundings.
  return largest === 0
    ? []
    : signChanges(
        slope.map((x) => x / largest),
        1e-14,
      );
}
