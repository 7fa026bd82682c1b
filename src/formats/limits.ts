import {ShapeError} from "../geometry/error.js";

/** The most that one file may hold. Past any of these, reading stops with a `ShapeError`. */
export const LIMITS = {bytes: 50 * 2 ** 20, points: 1_000_000, degree: 30, nesting: 32, elements: 200_000} as const;

export function checkCount(count: number, limit: number, what: string): void {
  if (count > limit) throw new ShapeError(`more than ${limit.toLocaleString("en")} ${what}, the limit`);
}

export function checkPointCount(count: number): void {
  checkCount(count, LIMITS.points, "control points");
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new ShapeError(`larger than ${LIMITS.bytes / 2 ** 20} MB, the limit`);
}

export function checkDegreeLimit(degree: unknown): void {
  const highest = [degree].flat().find((k) => typeof k === "number" && k > LIMITS.degree);
  if (highest) throw new ShapeError(`degree ${highest} is above ${LIMITS.degree}, the limit`);
}

export function checkNesting(depth: number, what: string, limit: number = LIMITS.nesting): void {
  if (depth > limit) throw new ShapeError(`${what} nest more than ${limit} deep, the limit`);
}
