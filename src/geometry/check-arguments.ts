// Checks that an argument is of the right kind, for callers without types. They take constant time, so that inner
// loops can afford them: the numbers inside a shape were checked by `curve`, `surface` or `blend` when it was made.

import {t} from "../i18n/t.js";
import type {Blend} from "./blend/blend.js";
import type {Curve} from "./curve.js";
import {ShapeError} from "./error.js";
import type {Surface} from "./surface.js";
import {describe} from "./validate.js";

/** A surface's direction, by its parameter's letter or its index. */
export type Direction = "u" | "v" | 0 | 1;

const SHAPE_TYPES: readonly unknown[] = ["curve", "surface", "blend"];
const THE_SHAPE = t`the shape`;

function refuseShape(kind: "curve" | "surface" | "blend", value: unknown, name: string): never {
  const isOfKind = (value as {type?: unknown} | undefined)?.type === kind;
  const found = describe(value);
  const messages = isOfKind
    ? {
        curve: t`${name} must be a curve, as curve() makes, but is one whose parts are missing or do not fit`,
        surface: t`${name} must be a surface, as surface() makes, but is one whose parts are missing or do not fit`,
        blend: t`${name} must be a blend, as blend() makes, but is one whose parts are missing or do not fit`,
      }
    : {
        curve: t`${name} must be a curve, as curve() makes, but is ${found}`,
        surface: t`${name} must be a surface, as surface() makes, but is ${found}`,
        blend: t`${name} must be a blend, as blend() makes, but is ${found}`,
      };
  throw new ShapeError(messages[kind], {code: "invalid-argument"});
}

export function checkCurve(c: Curve, name = THE_SHAPE): Curve {
  const count = c?.points?.length;
  if (count > 0 && c.weights?.length === count && c.knots?.length === count + c.degree + 1) return c;
  return refuseShape("curve", c, name);
}

export function checkSurface(s: Surface, name = THE_SHAPE): Surface {
  const rows = s?.points?.length;
  const fits =
    rows > 0 &&
    s.weights?.length === rows &&
    s.knots?.[0]?.length === rows + s.degree?.[0] + 1 &&
    s.knots[1]?.length === s.points[0]?.length + s.degree[1] + 1;
  return fits ? s : refuseShape("surface", s, name);
}

export function checkBlend(b: Blend, name = THE_SHAPE): Blend {
  const fits = b?.points?.length === 4 && b.points[0]?.length === 3 && b.weights?.length === 4;
  return fits && b.from?.radii && b.to?.radii ? b : refuseShape("blend", b, name);
}

export function checkNumber(value: number, name: string): number {
  if (!Number.isFinite(value))
    throw new ShapeError(t`${name} must be a finite number, but is ${describe(value)}`, {code: "invalid-argument"});
  return value;
}

export function checkText(value: string, name: string): string {
  if (typeof value !== "string")
    throw new ShapeError(t`${name} must be text, but is ${describe(value)}`, {code: "invalid-argument"});
  return value;
}

/** An object of options. A shape in its place means that the arguments are out of order. */
export function checkOptions<T extends object>(options: T): T {
  const isRecord = typeof options === "object" && options !== null && !Array.isArray(options);
  if (isRecord && !ArrayBuffer.isView(options) && !SHAPE_TYPES.includes((options as {type?: unknown}).type))
    return options;
  throw new ShapeError(t`the options must be an object such as {name: value}, but are ${describe(options)}`, {
    code: "invalid-argument",
  });
}

/** An option that may be left out, and is otherwise of this kind. */
export function checkOptional(value: unknown, kind: "boolean" | "function", name: string): void {
  if (value === undefined || typeof value === kind) return;
  throw new ShapeError(
    kind === "boolean"
      ? t`${name} must be true or false, but is ${describe(value)}`
      : t`${name} must be a function, but is ${describe(value)}`,
    {code: "invalid-argument"},
  );
}

/** 0 for u, and 1 for v. */
export function directionIndex(direction: Direction | number): 0 | 1 {
  if (direction === "u" || direction === 0) return 0;
  if (direction === "v" || direction === 1) return 1;
  throw new ShapeError(t`the direction must be "u" or "v", but is ${describe(direction)}`, {code: "invalid-argument"});
}
