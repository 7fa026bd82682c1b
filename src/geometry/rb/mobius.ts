import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";

/** Refuses a k that would put the pole of the Möbius map in [0, 1]. */
export function checkK(k: number): number {
  if (!(Number.isFinite(k) && k > -1))
    throw new ShapeError(t`k must be a finite number greater than −1, but is ${k}`, {code: "invalid-argument"});
  return k;
}

/**
 * The Möbius map f(u) = (1 + k)u / (1 + ku) of [0, 1] onto itself (Liang 2002, §5.1).
 * It changes a curve's speed and never its shape.
 */
export function mobius(k: number, u: number): number {
  return ((1 + checkK(k)) * u) / (1 + k * u);
}

export function mobiusSlope(k: number, u: number): number {
  return (1 + checkK(k)) / (1 + k * u) ** 2;
}

/** The u with f(u) = t. */
export function mobiusInverse(k: number, t: number): number {
  return t / (t + (1 + checkK(k)) * (1 - t));
}

/** The k with f(u) = t, for u and t strictly between 0 and 1: f multiplies the odds u / (1 − u) by 1 + k. */
export function mobiusThrough(u: number, t: number): number {
  return (t - u) / (u * (1 - t));
}
