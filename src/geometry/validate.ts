import {ShapeError} from "./error.js";
import type {Vec} from "./vector.js";

function describe(value: unknown): string {
  const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "missing");
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function checkList(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new ShapeError(`${name} must be a list, but is ${describe(value)}`);
  return value;
}

/** A copy of a list of finite numbers. */
export function checkNumbers(value: unknown, name: string): number[] {
  return Array.from(checkList(value, name), (x, i) => {
    if (typeof x !== "number" || !Number.isFinite(x)) {
      throw new ShapeError(`${name}[${i}] must be a finite number, but is ${describe(x)}`);
    }
    return x;
  });
}

/** A copy of a list of points, all 2D or all 3D. */
export function checkPoints(value: unknown, name: string, dimension?: number): Vec[] {
  let expected = dimension;
  return Array.from(checkList(value, name), (item, i) => {
    const point = checkNumbers(item, `${name}[${i}]`);
    if (point.length !== 2 && point.length !== 3) {
      throw new ShapeError(`${name}[${i}] needs 2 or 3 coordinates, but has ${point.length}`);
    }
    expected ??= point.length;
    if (point.length !== expected) {
      throw new ShapeError(`${name}[${i}] has ${point.length} coordinates, but the first point has ${expected}`);
    }
    return point;
  });
}

export function checkWeights(value: unknown, name: string, count: number): number[] {
  if (value === undefined) return new Array(count).fill(1);
  const weights = checkNumbers(value, name);
  if (weights.length !== count) throw new ShapeError(`${name} has ${weights.length} entries for ${count} points`);
  return weights;
}

export function checkDegree(degree: unknown, count: number, name = "degree"): number {
  if (typeof degree !== "number" || !Number.isInteger(degree) || degree < 1) {
    throw new ShapeError(`${name} must be a whole number from 1 up, but is ${describe(degree)}`);
  }
  if (count <= degree)
    throw new ShapeError(`${name} ${degree} needs at least ${degree + 1} points, but there are ${count}`);
  return degree;
}

export function checkKnots(value: unknown, name: string, degree: number, count: number): number[] {
  const knots = checkNumbers(value, name);
  if (knots.length !== count + degree + 1) {
    throw new ShapeError(
      `wrong knot count: ${count} points of degree ${degree} need ${count + degree + 1} knots, but ${name} has ${knots.length}`,
    );
  }
  const drop = knots.findIndex((knot, i) => knot < knots[i - 1]);
  if (drop > 0)
    throw new ShapeError(`${name} must not decrease, but ${name}[${drop}] is ${knots[drop]} after ${knots[drop - 1]}`);
  if (knots[degree] === knots[count]) {
    throw new ShapeError(`the domain is empty: ${name}[${degree}] and ${name}[${count}] are both ${knots[count]}`);
  }
  const crowded = knots.find((knot, i) => knot === knots[i + degree + 1]);
  if (crowded !== undefined) {
    throw new ShapeError(
      `the knot ${crowded} stands more than ${degree + 1} times in ${name}, the most that degree ${degree} allows`,
    );
  }
  return knots;
}
