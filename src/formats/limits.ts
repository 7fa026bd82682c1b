import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";

/** The most that one file may hold. Past any of these, reading stops with a `ShapeError`. */
export const LIMITS = {bytes: 50 * 2 ** 20, points: 1_000_000, degree: 30, nesting: 32, elements: 200_000} as const;

export function checkCount(count: number, limit: number, refusal: (limit: string) => string): void {
  if (count > limit) throw new ShapeError(refusal(limit.toLocaleString("en")), {code: "limit-exceeded"});
}

export function checkPointCount(count: number): void {
  checkCount(count, LIMITS.points, (most) => t`more than ${most} control points, the limit`);
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw new ShapeError(t`larger than ${LIMITS.bytes / 2 ** 20} MB, the limit`, {code: "limit-exceeded"});
}

export function checkDegreeLimit(degree: unknown): void {
  const highest = [degree].flat().find((k) => typeof k === "number" && k > LIMITS.degree);
  if (highest)
    throw new ShapeError(t`degree ${String(highest)} is above ${LIMITS.degree}, the limit`, {code: "limit-exceeded"});
}

export function checkNesting(depth: number, refusal: (limit: number) => string, limit: number = LIMITS.nesting): void {
  if (depth > limit) throw new ShapeError(refusal(limit), {code: "limit-exceeded"});
}
