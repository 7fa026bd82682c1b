// A span's hodograph, which is its velocity as a curve of its own, and the parts of the span on which it varies little.
import {splitBernstein} from "../bernstein.js";
import {unit, type Vec} from "../vector.js";
import type {Span} from "./chain.js";
import {binomials, divided, greatest, least, magnitude, type Polynomial, withoutBinomials} from "./polynomial.js";

/**
 * A stretch of the source, at (x, y) / w, with its velocity speedFactor · (u, v) / w².
 * `speedFactor` takes the factors that vanish at a doubled end point, so that (u, v) still has a direction there.
 */
export interface Hodograph extends Readonly<Record<"x" | "y" | "w" | "u" | "v" | "speedFactor", Polynomial>> {
  /** For a straight span, its line's direction. Where such a span turns back, that of (u, v) is only rounding. */
  readonly axis: Vec | undefined;
}

/** The rounding in a coordinate, with a margin, in the plane's units. */
const NOISE = 4e-15;
/** How far a steady stretch's velocity may stray from its middle value: within 27°, so that it turns by less than 60°. */
const MAX_VARIATION = 0.45;
/** A stretch this short that is still not steady holds a cusp of the source. It is left to a round join. */
const MIN_LENGTH = 1e-13;

/** X′W − XW′ and the same for Y, as coefficients for `horner`, with the rounding in each. */
function velocity(x: Polynomial, y: Polynomial, w: Polynomial): Record<"u" | "v" | "noise", number[]> {
  const n = w.length - 1;
  const u: number[] = [];
  const v: number[] = [];
  const noise: number[] = [];
  if (least(w) === greatest(w)) {
    // Equal weights leave X′W, which has half the degree.
    for (let k = 0; k < n; k++) {
      const factor = n * binomials(n - 1)[k] * w[0];
      u.push(factor * (x[k + 1] - x[k]));
      v.push(factor * (y[k + 1] - y[k]));
      noise.push(factor * w[0] * NOISE);
    }
    return {u, v, noise};
  }
  // Σ (j − i)(XⱼWᵢ − XᵢWⱼ) C(n, i) C(n, j) tⁱ⁺ʲ⁻¹(1 − t)²ⁿ⁻¹⁻ⁱ⁻ʲ over i < j (Sederberg and Wang 1987).
  const row = binomials(n);
  for (let k = 0; k < 2 * n - 1; k++) u[k] = v[k] = noise[k] = 0;
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j <= n; j++) {
      const factor = (j - i) * row[i] * row[j];
      u[i + j - 1] += factor * (x[j] * w[i] - x[i] * w[j]);
      v[i + j - 1] += factor * (y[j] * w[i] - y[i] * w[j]);
      noise[i + j - 1] += factor * Math.abs(w[i] * w[j]) * NOISE;
    }
  }
  return {u, v, noise};
}

function hodograph(span: Span): Hodograph {
  const [x, y, w] = [0, 1, 2].map((axis) => span.map((point) => point[axis]));
  const {u, v, noise} = velocity(x, y, w);
  const moves = (limit: number, k: number): boolean => Math.abs(u[k]) + Math.abs(v[k]) > limit;
  const first = Math.max(0, noise.findIndex(moves));
  const last = Math.max(first, noise.findLastIndex(moves));
  const speedFactor = Array.from({length: u.length - last + first}, (_, k) => (k === first ? 1 : 0));
  const kept = (scaled: number[]): number[] => withoutBinomials(scaled.slice(first, last + 1));
  const fastest = u.reduce((best, _, k) => (u[k] ** 2 + v[k] ** 2 > u[best] ** 2 + v[best] ** 2 ? k : best), 0);
  const along = unit([u[fastest], v[fastest]]);
  const straight = noise.every((limit, k) => Math.abs(u[k] * along[1] - v[k] * along[0]) <= limit);
  return {
    x,
    y,
    w,
    u: kept(u),
    v: kept(v),
    speedFactor: withoutBinomials(speedFactor),
    axis: straight ? along : undefined,
  };
}

function isSteady({w, u, v}: Hodograph): boolean {
  const midU = (u[0] + u[u.length - 1]) / 2;
  const midV = (v[0] + v[v.length - 1]) / 2;
  const limit = MAX_VARIATION ** 2 * (midU ** 2 + midV ** 2);
  for (let k = 0; k < u.length; k++) if (!((u[k] - midU) ** 2 + (v[k] - midV) ** 2 < limit)) return false;
  return greatest(w) < 2 * least(w);
}

function halts({w, u, v, speedFactor}: Hodograph): boolean {
  return greatest(speedFactor) * Math.max(magnitude(u), magnitude(v)) <= MIN_LENGTH * Math.max(0, least(w)) ** 2;
}

function halves(whole: Hodograph): Hodograph[] {
  const x = splitBernstein(whole.x);
  const y = splitBernstein(whole.y);
  const w = splitBernstein(whole.w);
  const u = splitBernstein(whole.u);
  const v = splitBernstein(whole.v);
  // Each half has a parameter of its own, which runs twice as fast.
  const speedFactor = splitBernstein(divided(whole.speedFactor, 2));
  return [0, 1].map((i) => ({
    x: x[i],
    y: y[i],
    w: w[i],
    u: u[i],
    v: v[i],
    speedFactor: speedFactor[i],
    axis: whole.axis,
  }));
}

/**
 * Halves a span until the velocity and the weight vary little on each part.
 * There the parameter is nearly even, and polynomials made from the velocity are well conditioned.
 */
export function steadyParts(span: Span): Hodograph[] {
  const parts: Hodograph[] = [];
  const visit = (part: Hodograph): void => {
    if (isSteady(part)) parts.push(part);
    else if (!halts(part)) for (const half of halves(part)) visit(half);
  };
  visit(hodograph(span));
  return parts;
}
