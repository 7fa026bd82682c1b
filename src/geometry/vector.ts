/** A point or a direction, with two or three coordinates. */
export type Vec = readonly number[];

// The plane and space are written out: a literal costs a fraction of the time and garbage of `map`.

export function add(a: Vec, b: Vec): Vec {
  if (a.length === 1) return [a[0] + b[0]];
  if (a.length === 2) return [a[0] + b[0], a[1] + b[1]];
  if (a.length === 3) return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
  return a.map((x, i) => x + b[i]);
}

export function subtract(a: Vec, b: Vec): Vec {
  if (a.length === 2) return [a[0] - b[0], a[1] - b[1]];
  if (a.length === 3) return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  return a.map((x, i) => x - b[i]);
}

export function scale(a: Vec, factor: number): Vec {
  if (a.length === 2) return [a[0] * factor, a[1] * factor];
  if (a.length === 3) return [a[0] * factor, a[1] * factor, a[2] * factor];
  return a.map((x) => x * factor);
}

/** a + factor · b. */
export function addScaled(a: Vec, b: Vec, factor: number): Vec {
  if (a.length === 2) return [a[0] + factor * b[0], a[1] + factor * b[1]];
  if (a.length === 3) return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
  return a.map((x, i) => x + factor * b[i]);
}

/** (1 − t)a + tb, exact at both ends. */
export function lerp(a: Vec, b: Vec, t: number): Vec {
  const s = 1 - t;
  if (a.length === 2) return [s * a[0] + t * b[0], s * a[1] + t * b[1]];
  if (a.length === 3) return [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]];
  if (a.length === 4) return [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2], s * a[3] + t * b[3]];
  return a.map((x, i) => s * x + t * b[i]);
}

export function dot(a: Vec, b: Vec): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Vec): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vec, b: Vec): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return Math.sqrt(sum);
}

/** The direction of a at length one. The zero vector stays zero. */
export function unit(a: Vec): Vec {
  const length = norm(a);
  return length === 0 ? a : scale(a, 1 / length);
}

/** The third coordinate, which is zero in the plane. */
export function zOf(a: Vec): number {
  return a.length > 2 ? a[2] : 0;
}

export function to3d(a: Vec): Vec {
  return a.length === 3 ? a : [a[0], a[1], 0];
}

/** The cross product. Plane vectors count as lying in z = 0. */
export function cross(a: Vec, b: Vec): Vec {
  const az = zOf(a);
  const bz = zOf(b);
  return [a[1] * bz - az * b[1], az * b[0] - a[0] * bz, a[0] * b[1] - a[1] * b[0]];
}

/** The z part of a × b: positive when b turns left from a. */
export function cross2d(a: Vec, b: Vec): number {
  return a[0] * b[1] - a[1] * b[0];
}

/** A quarter turn to the left, with y up. */
export function turnLeft(a: Vec): Vec {
  return [-a[1], a[0]];
}

/** The t for which lerp(a, b, t) is nearest p on the whole line; 0 if a and b coincide. */
export function lineParameter(p: Vec, a: Vec, b: Vec): number {
  let along = 0;
  let lengthSquared = 0;
  for (let i = 0; i < p.length; i++) {
    along += (p[i] - a[i]) * (b[i] - a[i]);
    lengthSquared += (b[i] - a[i]) ** 2;
  }
  return lengthSquared === 0 ? 0 : along / lengthSquared;
}

export function distanceToSegment(p: Vec, a: Vec, b: Vec): number {
  const t = clamp(lineParameter(p, a, b), 0, 1);
  let sum = 0;
  for (let i = 0; i < p.length; i++) sum += (a[i] + t * (b[i] - a[i]) - p[i]) ** 2;
  return Math.sqrt(sum);
}

export function clamp(x: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, x));
}

/** The least and the greatest corner of the box around some points. */
export function bounds(points: readonly Vec[]): [Vec, Vec] {
  const low = [...points[0]];
  const high = [...points[0]];
  for (const point of points) {
    for (let i = 0; i < low.length; i++) {
      if (point[i] < low[i]) low[i] = point[i];
      if (point[i] > high[i]) high[i] = point[i];
    }
  }
  return [low, high];
}

/** The diagonal of the box around some points: the size that tolerances scale with. */
export function extent(points: readonly Vec[]): number {
  return distance(...bounds(points));
}

/** Number i of `linspace(from, to, count)`. */
export function evenlySpaced(from: number, to: number, count: number, i: number): number {
  return i === 0 ? from : i === count - 1 ? to : from + ((to - from) * i) / (count - 1);
}

/** `count` evenly spaced numbers that hit both ends exactly. */
export function linspace(from: number, to: number, count: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < count; i++) values.push(evenlySpaced(from, to, count, i));
  return values;
}
