import {t} from "../i18n/t.js";
import {checkWhole} from "./validate.js";

// Marked here, because below `t` is the parameter.
const DEGREE = t`the degree`;
const ORDER = t`the order of a derivative`;

export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let value = 1;
  for (let i = 1; i <= k; i++) value = (value * (n - k + i)) / i;
  return value;
}

/** The n + 1 Bernstein polynomials of degree n at t, or their derivatives of a given order. */
export function bernsteinBasis(n: number, t: number, order = 0): number[] {
  checkWhole(n, DEGREE, 0);
  if (checkWhole(order, ORDER, 0) > n) return new Array(n + 1).fill(0);
  const row = [1];
  for (let degree = 1; degree <= n; degree++) {
    // Differentiating swaps the recurrence's factors (1 − t, t) for (−degree, degree).
    const own = degree > n - order ? -degree : 1 - t;
    const previous = degree > n - order ? degree : t;
    row.push(0);
    for (let i = degree; i >= 0; i--) row[i] = own * row[i] + (i > 0 ? previous * row[i - 1] : 0);
  }
  return row;
}

/** The Bernstein coefficients of a polynomial on [0, t] and on [t, 1]. */
export function splitBernstein(coefficients: readonly number[], t = 0.5): [number[], number[]] {
  const right = coefficients.slice();
  const left = coefficients.slice();
  for (let last = right.length - 1; last > 0; last--) {
    for (let i = 0; i < last; i++) right[i] = (1 - t) * right[i] + t * right[i + 1];
    left[right.length - last] = right[0];
  }
  return [left, right];
}
