import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import {describe} from "./validate.js";
import {clamp} from "./vector.js";

/** Clamped knots on [0, 1], evenly spaced inside, for `count` control points. */
export function quasiUniformKnots(degree: number, count: number): number[] {
  return uniformKnots(degree, count).map((knot) => clamp(knot, 0, 1));
}

/** Evenly spaced, unclamped knots whose domain is [0, 1]. */
export function uniformKnots(degree: number, count: number): number[] {
  const knots: number[] = [];
  for (let i = -degree; i <= count; i++) knots.push(i / (count - degree));
  return knots;
}

export function knotDomain(degree: number, knots: readonly number[]): [number, number] {
  return [knots[degree], knots[knots.length - degree - 1]];
}

/** The rare part of `checkParameter`, kept apart so that V8 finds the rest small enough to inline. */
function parameterOutside(start: number, end: number, u: number): number {
  if (typeof u !== "number")
    throw new ShapeError(t`the parameter must be a number, but is ${describe(u)}`, {code: "invalid-argument"});
  const slack = 1e-12 * Math.max(Math.abs(start), Math.abs(end));
  if (u >= start - slack && u <= end + slack) return clamp(u, start, end);
  throw new ShapeError(t`the parameter ${u} is outside the domain [${start}, ${end}]`, {code: "out-of-range"});
}

/** u itself, or the end of the domain that rounding carried it past. Any other u is refused. */
export function checkParameter(degree: number, knots: readonly number[], u: number): number {
  const start = knots[degree];
  const end = knots[knots.length - degree - 1];
  return typeof u === "number" && u >= start && u <= end ? u : parameterOutside(start, end, u);
}

/**
 * The i with knots[i] ≤ u < knots[i + 1]. A knot belongs to the span on its right,
 * except the end of the domain, which belongs to the last span that is not empty.
 */
export function findSpan(degree: number, knots: readonly number[], u: number): number {
  const last = knots.length - degree - 1;
  if (u >= knots[last]) return knots.indexOf(knots[last], Math.max(degree, last - degree)) - 1;
  let low = degree;
  for (let count = last - degree; count > 1; count -= count >> 1) {
    // Arithmetic in place of a branch, which the processor would guess wrong half the time.
    low += (count >> 1) * +(knots[low + (count >> 1)] <= u);
  }
  return low;
}

/** The index of each span of the domain that is not empty. */
export function spanIndices(degree: number, knots: readonly number[]): number[] {
  const spans: number[] = [];
  for (let i = degree; i < knots.length - degree - 1; i++) if (knots[i] < knots[i + 1]) spans.push(i);
  return spans;
}

export function multiplicity(knots: readonly number[], u: number): number {
  return knots.filter((knot) => knot === u).length;
}

/**
 * The knot that u misses only by rounding, as 0.1 + 0.2 misses 0.3, or else u. A span between the two would be too
 * short for its control points to hold a tangent. 1e-11 of a span allows for the rounding of a long sum.
 */
export function snapToKnot(degree: number, knots: readonly number[], u: number): number {
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const [left, right] = [knots[span], knots[span + 1]];
  const nearest = at - left <= right - at ? left : right;
  return Math.abs(at - nearest) <= 1e-11 * (right - left) + 8 * Number.EPSILON * Math.abs(at) ? nearest : at;
}
