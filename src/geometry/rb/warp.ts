import {checkK} from "./mobius.js";

/** The map (1 + k)uᵐ / (1 + kuᵖ) of Liang 2002, §5.1, for m, p ≥ 1, stretched to run between any two values. */
export interface Warp {
  readonly k: number;
  readonly m: number;
  readonly p: number;
  /** f(0) and f(1). The paper's are 0 and 1. */
  readonly ends: readonly [number, number];
}

export function warp({k, m, p, ends: [from, to]}: Warp, u: number): number {
  return from + ((to - from) * (1 + checkK(k)) * u ** m) / (1 + k * u ** p);
}

export function warpSlope({k, m, p, ends: [from, to]}: Warp, u: number): number {
  return ((to - from) * (1 + checkK(k)) * u ** (m - 1) * (m + k * (m - p) * u ** p)) / (1 + k * u ** p) ** 2;
}

export interface WarpFaults {
  /** Each u in [0, 1] with f′(u) = 0, against condition (3) of §3. */
  readonly stalls: readonly number[];
  /** The value farthest outside [0, 1], if f leaves it, against condition (2). */
  readonly overshoot?: number;
}

/** Where f breaks the paper's conditions. The slope's factors uᵐ⁻¹ and m + k(m − p)uᵖ give its zeros exactly. */
export function warpFaults(f: Warp): WarpFaults {
  const {k, m, p} = f;
  const turns = k * (p - m) >= m ? [(m / (k * (p - m))) ** (1 / p)] : [];
  const overshoot = turns.map((u) => warp(f, u)).find((t) => t < 0 || t > 1);
  return {stalls: m > 1 ? [0, ...turns] : turns, overshoot};
}
