// The unit that all offsetting works on: a short convex arc of the exact offset, which can be evaluated anywhere.

/** A point of the exact offset, with the source's unit tangent (tx, ty) at the same parameter. */
export interface Sample {
  t: number;
  x: number;
  y: number;
  tx: number;
  ty: number;
}

/** The source's position (x, y) / w and direction (u, v), as coefficients for `horner`. A join's position is constant. */
export interface Formula {
  readonly kind: "curve" | "line" | "join";
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly w: readonly number[];
  readonly u: readonly number[];
  readonly v: readonly number[];
  readonly distance: number;
}

/**
 * A part of the exact offset with no cusp and no inflection, which turns by less than 60°.
 * So it is convex, as is the source beside it, and two samples are enough to enclose what lies between them.
 */
export interface Arc {
  readonly formula: Formula;
  readonly start: Sample;
  readonly end: Sample;
  /** Whether it runs the same way as the source, which it does while distance × curvature < 1. */
  readonly forward: boolean;
}

/** Arcs that meet end to end. */
export interface Path {
  readonly arcs: readonly Arc[];
  readonly closed: boolean;
}

export function blankSample(): Sample {
  return {t: Number.NaN, x: Number.NaN, y: Number.NaN, tx: Number.NaN, ty: Number.NaN};
}

/** Writes C + rN (Fang and Zhao, equation 3) into a sample. It runs `horner` on all five polynomials at once. */
export function locateInto(sample: Sample, formula: Formula, t: number): Sample {
  const rest = 1 - t;
  let u = 0;
  let v = 0;
  for (let k = 0, power = 1; k < formula.u.length; k++, power *= t) {
    u = u * rest + formula.u[k] * power;
    v = v * rest + formula.v[k] * power;
  }
  let x = 0;
  let y = 0;
  let w = 0;
  for (let k = 0, power = 1; k < formula.w.length; k++, power *= t) {
    x = x * rest + formula.x[k] * power;
    y = y * rest + formula.y[k] * power;
    w = w * rest + formula.w[k] * power;
  }
  const speed = Math.sqrt(u * u + v * v);
  sample.t = t;
  sample.tx = u / speed;
  sample.ty = v / speed;
  sample.x = x / w - formula.distance * sample.ty;
  sample.y = y / w + formula.distance * sample.tx;
  return sample;
}

export function locate(formula: Formula, t: number): Sample {
  return locateInto(blankSample(), formula, t);
}

export function halfway(formula: Formula, a: Sample, b: Sample): Sample {
  return locate(formula, (a.t + b.t) / 2);
}

export interface Place {
  readonly x: number;
  readonly y: number;
}

export function gap(a: Place, b: Place): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The angle from one sample's tangent to another's, positive to the left. */
export function turn(a: Sample, b: Sample): number {
  const sine = a.tx * b.ty - a.ty * b.tx;
  const cosine = a.tx * b.tx + a.ty * b.ty;
  // Most turns are those between two arcs of one smooth curve. An angle that small equals its sine, to the last digit.
  return cosine > 0 && Math.abs(sine) < 1e-8 ? sine : Math.atan2(sine, cosine);
}

/**
 * A bound on the distance between an arc and its chord from a to b. A convex arc that turns by θ lies in the triangle
 * of its chord and end tangents, whose height is at most ½ chord · tan ½θ.
 */
export function bulge(a: Sample, b: Sample): number {
  return (gap(a, b) * Math.abs(a.tx * b.ty - a.ty * b.tx)) / (2 * (1 + a.tx * b.tx + a.ty * b.ty));
}

/** The share of the way from a to b at which that segment is nearest to (x, y). */
export function footShare(x: number, y: number, a: Place, b: Place): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = (x - a.x) * dx + (y - a.y) * dy;
  return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
}

/** `distanceToSegment` without its arrays, for the inner loops. */
export function gapToChord(x: number, y: number, a: Place, b: Place): number {
  const share = footShare(x, y, a, b);
  return Math.sqrt((a.x + share * (b.x - a.x) - x) ** 2 + (a.y + share * (b.y - a.y) - y) ** 2);
}

export function chordLength(arcs: readonly Arc[]): number {
  return arcs.reduce((sum, {start, end}) => sum + gap(start, end), 0);
}

/** The arc at another distance from the same part of the source. */
export function atDistance({formula: {kind, x, y, w, u, v}, start, end}: Arc, distance: number, forward: boolean): Arc {
  const formula: Formula = {kind, x, y, w, u, v, distance};
  return {formula, start: locate(formula, start.t), end: locate(formula, end.t), forward};
}

/** The part of the source that an arc lies beside. */
export const sourceOf = (arc: Arc): Arc => atDistance(arc, 0, arc.forward);
