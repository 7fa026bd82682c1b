// Arithmetic and zeros of polynomials in Bernstein form.
import {binomial, splitBernstein} from "../bernstein.js";

/** A polynomial on [0, 1], as its Bernstein coefficients. */
export type Polynomial = readonly number[];

const pascal: number[][] = [];

export function binomials(n: number): readonly number[] {
  pascal[n] ??= Array.from({length: n + 1}, (_, k) => binomial(n, Math.min(k, n - k)));
  return pascal[n];
}

/** The coefficients of tᵏ(1 − t)ⁿ⁻ᵏ, which `horner` evaluates in linear time. */
export function withBinomials(p: Polynomial): number[] {
  const row = binomials(p.length - 1);
  const scaled = p.slice();
  for (let k = 0; k < p.length; k++) scaled[k] *= row[k];
  return scaled;
}

export function withoutBinomials(scaled: readonly number[]): number[] {
  const row = binomials(scaled.length - 1);
  const p = scaled.slice();
  for (let k = 0; k < p.length; k++) p[k] /= row[k];
  return p;
}

/** The greatest coefficient, which bounds the polynomial from above. */
export function greatest(p: Polynomial): number {
  let most = p[0];
  for (let k = 1; k < p.length; k++) if (p[k] > most) most = p[k];
  return most;
}

/** The least coefficient, which bounds the polynomial from below. */
export function least(p: Polynomial): number {
  let lowest = p[0];
  for (let k = 1; k < p.length; k++) if (p[k] < lowest) lowest = p[k];
  return lowest;
}

/** The greatest size of a coefficient. */
export function magnitude(p: Polynomial): number {
  return Math.max(greatest(p), -least(p));
}

export function divided(p: Polynomial, divisor: number): number[] {
  const result = p.slice();
  for (let k = 0; k < p.length; k++) result[k] /= divisor;
  return result;
}

export function horner(scaled: readonly number[], t: number): number {
  let value = scaled[0];
  let power = 1;
  for (let k = 1; k < scaled.length; k++) {
    power *= t;
    value = value * (1 - t) + scaled[k] * power;
  }
  return value;
}

export function product(p: Polynomial, q: Polynomial): number[] {
  const m = p.length - 1;
  const n = q.length - 1;
  const rowM = binomials(m);
  const rowN = binomials(n);
  const rowSum = binomials(m + n);
  const result: number[] = [];
  for (let k = 0; k <= m + n; k++) {
    let sum = 0;
    for (let i = Math.max(0, k - n); i <= Math.min(m, k); i++) sum += p[i] * rowM[i] * q[k - i] * rowN[k - i];
    result.push(sum / rowSum[k]);
  }
  return result;
}

/** The same polynomial with more coefficients. */
function raised(p: Polynomial, length: number): number[] {
  return product(p, new Array(length - p.length + 1).fill(1));
}

/** p + factor · q, at the higher of their degrees. */
export function combine(p: Polynomial, q: Polynomial, factor: number): number[] {
  if (p.length < q.length) return combine(raised(p, q.length), q, factor);
  const other = q.length < p.length ? raised(q, p.length) : q;
  const result = p.slice();
  for (let k = 0; k < p.length; k++) result[k] += factor * other[k];
  return result;
}

export function derivative(p: Polynomial): number[] {
  if (p.length === 1) return [0];
  const result = p.slice(1);
  for (let k = 0; k < result.length; k++) result[k] = result.length * (result[k] - p[k]);
  return result;
}

/** pq′ − qp′, for two polynomials of one degree n. Its own degree is only 2n − 2 (Sederberg and Wang 1987). */
export function crossWithDerivative(p: Polynomial, q: Polynomial): number[] {
  const n = p.length - 1;
  if (n === 0) return [0];
  const row = binomials(n);
  const rowSum = binomials(2 * n - 2);
  const result: number[] = [];
  for (let k = 1; k < 2 * n; k++) {
    let sum = 0;
    for (let i = Math.max(0, k - n), j = k - i; i < j; i++, j--)
      sum += (j - i) * row[i] * row[j] * (p[i] * q[j] - p[j] * q[i]);
    result.push(sum / rowSum[k - 1]);
  }
  return result;
}

/** A zero of f between two arguments at which its signs differ, by the Illinois form of false position. */
export function zeroBetween(f: (t: number) => number, from: number, to: number): number {
  let a = from;
  let b = to;
  let fa = f(a);
  let fb = f(b);
  if (!(fa * fb < 0)) return Math.abs(fa) < Math.abs(fb) ? a : b;
  for (let step = 0; step < 80 && fb !== 0; step++) {
    const t = b - (fb * (b - a)) / (fb - fa);
    if (Math.abs(t - b) <= 1e-16 || Math.abs(b - a) <= 1e-15) return t;
    const ft = f(t);
    const crossed = ft * fb < 0;
    a = crossed ? b : a;
    fa = crossed ? fb : fa / 2;
    b = t;
    fb = ft;
  }
  return b;
}

/**
 * Every t in (0, 1) where p changes sign, in order; it may add places where p only comes within `noise` of zero.
 * A polynomial has no more zeros than its Bernstein coefficients have changes of sign, so halving isolates them.
 */
export function signChanges(p: Polynomial, noise: number): number[] {
  if (!(least(p) < -noise && greatest(p) > noise)) return [];
  let changes = 0;
  for (let k = 1; k < p.length; k++) if (p[k] < 0 !== p[k - 1] < 0) changes++;
  if (changes === 1 && Math.min(Math.abs(p[0]), Math.abs(p[p.length - 1])) > noise) {
    const scaled = withBinomials(p);
    return [zeroBetween((t) => horner(scaled, t), 0, 1)];
  }
  const [left, right] = splitBernstein(p);
  return [
    ...signChanges(left, noise).map((t) => t / 2),
    ...(Math.abs(right[0]) <= noise ? [0.5] : []),
    ...signChanges(right, noise).map((t) => (1 + t) / 2),
  ];
}
