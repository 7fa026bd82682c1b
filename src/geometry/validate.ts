import {byList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import type {Vec} from "./vector.js";

/** Products of numbers between these sizes neither overflow nor underflow. */
const LARGEST = 1e100;
const SMALLEST = 1e-100;
/** The most points one call may sample: 1.2 GB of coordinates. */
const MAX_SAMPLES = 50_000_000;

/** A short, one-line name for a value that was refused. A translation can show it as a label: "(found: a list)". */
export function describe(value: unknown): string {
  if (value === undefined) return t`missing`;
  if (typeof value === "function") return t`a function`;
  if (Array.isArray(value)) return t`a list`;
  if (typeof value === "object" && value !== null) {
    const {type} = value as {type?: unknown};
    if (type === "curve") return t`a curve`;
    if (type === "surface") return t`a surface`;
    return type === "blend" ? t`a blend` : t`an object`;
  }
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function isUsable(x: unknown): x is number {
  return typeof x === "number" && Math.abs(x) <= LARGEST;
}

export function checkList(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value))
    throw new ShapeError(t`${name} must be a list, but is ${describe(value)}`, {code: "invalid-argument"});
  return value;
}

/** A copy of a list of finite numbers. */
export function checkNumbers(value: unknown, name: string): number[] {
  const list = checkList(value, name);
  for (let i = 0; i < list.length; i++) {
    if (isUsable(list[i])) continue;
    const found = describe(list[i]);
    throw new ShapeError(
      Number.isFinite(list[i])
        ? t`${name}[${i}] must be at most ${LARGEST} in size, but is ${found}`
        : t`${name}[${i}] must be a finite number, but is ${found}`,
      {code: "invalid-argument"},
    );
  }
  return list.slice() as number[];
}

function refusePoint(item: unknown, name: string, expected: number): never {
  const {length} = checkNumbers(item, name);
  if (length !== 2 && length !== 3)
    throw new ShapeError(t`${name} needs 2 or 3 coordinates, but has ${length}`, {code: "invalid-points"});
  throw new ShapeError(t`${name} has ${length} coordinates, but the first point has ${expected}`, {
    code: "invalid-points",
  });
}

/** A copy of one point or direction, 2D or 3D. */
export function checkPoint(value: unknown, name: string): Vec {
  const point = checkNumbers(value, name);
  return point.length === 2 || point.length === 3 ? point : refusePoint(point, name, 3);
}

/** A list of points, all 2D or all 3D, not copied: for a long list that is only read. */
export function checkPointList(value: unknown, name: string, dimension?: number): readonly Vec[] {
  const list = checkList(value, name);
  const expected = dimension ?? (Array.isArray(list[0]) && list[0].length === 2 ? 2 : 3);
  for (let i = 0; i < list.length; i++) {
    const p = list[i];
    if (!(Array.isArray(p) && p.length === expected && isUsable(p[0]) && isUsable(p[1]) && isUsable(p[expected - 1])))
      refusePoint(p, `${name}[${i}]`, expected);
  }
  return list as readonly Vec[];
}

/** A copy of a list of points, all 2D or all 3D. */
export function checkPoints(value: unknown, name: string, dimension?: number): Vec[] {
  const points: Vec[] = [];
  for (const p of checkPointList(value, name, dimension))
    points.push(p.length === 2 ? [p[0], p[1]] : [p[0], p[1], p[2]]);
  return points;
}

/** A whole number from `least` up. */
export function checkWhole(value: unknown, name: string, least: number): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < least) {
    throw new ShapeError(t`${name} must be a whole number from ${least} up, but is ${describe(value)}`, {
      code: "invalid-argument",
    });
  }
  return value;
}

/** Checks how many samples are asked for along each direction. Each direction needs its two ends. */
export function checkSampleCounts(...counts: number[]): void {
  const total = counts.reduce((product, count) => product * checkWhole(count, t`the number of samples`, 2), 1);
  if (total > MAX_SAMPLES) {
    throw new ShapeError(t`${byList(counts)} samples are too many: the limit is ${MAX_SAMPLES} points`, {
      code: "limit-exceeded",
    });
  }
}

export function checkWeights(value: unknown, name: string, count: number): number[] {
  if (value === undefined) return new Array(count).fill(1);
  const weights = checkNumbers(value, name);
  if (weights.length !== count)
    throw new ShapeError(t`${name} has ${weights.length} entries for ${count} points`, {code: "invalid-weights"});
  const faint = weights.findIndex((weight) => weight !== 0 && Math.abs(weight) < SMALLEST);
  if (faint >= 0)
    throw new ShapeError(t`${name}[${faint}] must be zero or at least ${SMALLEST} in size, but is ${weights[faint]}`, {
      code: "invalid-weights",
    });
  return weights;
}

/** `direction` is "u" or "v" for a surface's degree. */
export function checkDegree(value: unknown, count: number, direction?: string): number {
  const degree = checkWhole(value, direction ? t`the ${direction} degree` : t`degree`, 1);
  if (count > degree) return degree;
  throw new ShapeError(
    direction
      ? t`the ${direction} degree ${degree} needs at least ${degree + 1} points, but there are ${count}`
      : t`degree ${degree} needs at least ${degree + 1} points, but there are ${count}`,
    {code: "invalid-degree"},
  );
}

export function checkKnots(value: unknown, name: string, degree: number, count: number): number[] {
  const knots = checkNumbers(value, name);
  if (knots.length !== count + degree + 1) {
    throw new ShapeError(
      t`wrong knot count: ${count} points of degree ${degree} need ${count + degree + 1} knots, but ${name} has ${knots.length}`,
      {code: "invalid-knots"},
    );
  }
  for (let i = 1; i < knots.length; i++) {
    const gap = knots[i] - knots[i - 1];
    if (gap === 0 || gap >= SMALLEST) continue;
    throw new ShapeError(
      gap < 0
        ? t`${name} must not decrease, but ${name}[${i}] is ${knots[i]} after ${knots[i - 1]}`
        : t`${name} must be equal or at least ${SMALLEST} apart, but ${name}[${i}] is ${knots[i]} after ${knots[i - 1]}`,
      {code: "invalid-knots"},
    );
  }
  if (knots[degree] === knots[count]) {
    throw new ShapeError(t`the domain is empty: ${name}[${degree}] and ${name}[${count}] are both ${knots[count]}`, {
      code: "invalid-knots",
    });
  }
  const crowded = knots.find((knot, i) => i < count && knot === knots[i + degree + 1]);
  if (crowded !== undefined) {
    throw new ShapeError(
      t`the knot ${crowded} stands more than ${degree + 1} times in ${name}, the most that degree ${degree} allows`,
      {code: "invalid-knots"},
    );
  }
  return knots;
}
