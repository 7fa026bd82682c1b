import {ShapeError} from "../geometry/error.js";

/** The most that one file may hold. Past any of these, reading stops with a `ShapeError`. */
export const LIMITS = {bytes: 50 * 2 ** 20, points: 1_000_000, degree: 30, nesting: 32} as const;

/** Counts control points as a reader makes them, so that a small file cannot unfold into a vast one. */
export function pointBudget(): (points: number) => void {
  let left: number = LIMITS.points;
  return (points) => {
    left -= points;
    if (left < 0) throw new ShapeError(`more than ${LIMITS.points.toLocaleString("en")} control points, the limit`);
  };
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new ShapeError(`larger than ${LIMITS.bytes / 2 ** 20} MB, the limit`);
}

export function checkDegreeLimit(degree: unknown): void {
  const highest = [degree].flat().find((k) => typeof k === "number" && k > LIMITS.degree);
  if (highest) throw new ShapeError(`degree ${highest} is above ${LIMITS.degree}, the limit`);
}

export function checkNesting(depth: number, what: string): void {
  if (depth > LIMITS.nesting) throw new ShapeError(`${what} nest more than ${LIMITS.nesting} deep, the limit`);
}
