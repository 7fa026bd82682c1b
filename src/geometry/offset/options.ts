// What `offsetCurves` takes and gives, and the checks on what it takes.

import {orList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {checkCurve, checkOptional, checkOptions} from "../check-arguments.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {type Unit, unitText} from "../units.js";
import {checkList, describe} from "../validate.js";

export const OFFSET_SIDES: readonly OffsetSide[] = ["outside", "inside"];
export const OFFSET_JOINS: readonly OffsetJoin[] = ["round", "mitre", "bevel"];

/** Away from the material, so that parts grow and holes shrink, or into it. */
export type OffsetSide = "outside" | "inside";
/** How the offset goes round the outside of a corner. */
export type OffsetJoin = "round" | "mitre" | "bevel";

export interface OffsetOptions {
  /** With `side`, zero or more. Without it, positive is to the left of travel, with y up. */
  readonly distance: number;
  /** The greatest error allowed. */
  readonly tolerance: number;
  /** Offsets the region that the curves bound, whatever their order and direction. Nesting decides what is material. */
  readonly side?: OffsetSide;
  /** Round by default. The others need `side`. */
  readonly join?: OffsetJoin;
  /** The widest gap in an outline that is closed: by default, the tolerance. Needs `side`. */
  readonly gap?: number;
  /** Fits circular arcs, and not cubics, to the offsets of splines. Needs `side`. */
  readonly arcs?: boolean;
  /** Keeps the parts that come nearer than `distance` to the curves, which are otherwise trimmed away. Not with `side`. */
  readonly raw?: boolean;
}

export interface Offset {
  /**
   * One spline for each connected run, on its source's layer; none if the offset vanishes. Piece i has the parameters i to
   * i + 1, and a closed run ends exactly on its first point. With `side`, every run is closed, has the material on its
   * left, and keeps lines and circular arcs exact. Without it, every piece is a cubic.
   */
  readonly runs: Curve[];
  /** The number of Bézier pieces in all the runs. */
  readonly pieces: number;
  /**
   * At most the tolerance. The runs lie between the exact offsets at `distance` − `error` and `distance` + `error`, and
   * follow the one at `distance` to within `error`, except where a change that small opens or closes a passage.
   */
  readonly error: number;
  /** The error is proved from enclosures of both curves, in floating point, and not estimated from samples. */
  readonly errorKind: "bound";
  /** What was mended or assumed, with its places. */
  readonly notes: string[];
  /** What the runs do not cut as drawn, such as a hole that is too small, each with its place. */
  readonly warnings: string[];
}

/** The cusps are zeros of a polynomial of twelve times the degree, whose binomial coefficients must not overflow. */
const MAX_DEGREE = 64;

function checkChoice(value: unknown, name: string, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new ShapeError(
    t`${name} must be ${choices.map(describe).reduce((list, choice) => orList([list, choice]))}, but is ${describe(value)}`,
    {code: "invalid-argument"},
  );
}

function checkCurves(curves: readonly Curve[]): void {
  if (checkList(curves, t`the curves to offset`).length === 0)
    throw new ShapeError(t`there is no curve to offset`, {code: "no-shapes"});
  for (const [i, c] of curves.entries()) {
    checkCurve(c, `curves[${i}]`);
    if (c.degree > MAX_DEGREE)
      throw new ShapeError(t`offsets go up to degree ${MAX_DEGREE}, but a curve has degree ${c.degree}`, {
        code: "invalid-degree",
      });
  }
}

/** The unit of the curves, if any has one. The distance is in that unit, so there must not be two. */
export function sharedUnit(curves: readonly Curve[]): Unit | undefined {
  const [unit, other] = new Set(curves.flatMap((c) => c.unit ?? []));
  if (other === undefined) return unit;
  throw new ShapeError(
    t`the curves must have one unit, but some are in ${unitText(unit)} and some in ${unitText(other)}`,
    {code: "invalid-unit"},
  );
}

export function checkOffsetRequest(curves: readonly Curve[], options: OffsetOptions): void {
  const {distance, tolerance, side, join, gap, arcs, raw} = checkOptions(options);
  if (!Number.isFinite(distance))
    throw new ShapeError(t`the distance must be a finite number, but is ${describe(distance)}`, {
      code: "invalid-argument",
    });
  if (!(Number.isFinite(tolerance) && tolerance > 0))
    throw new ShapeError(t`the tolerance must be a positive number, but is ${describe(tolerance)}`, {
      code: "invalid-argument",
    });
  checkCurves(curves);
  checkChoice(side, t`the side`, OFFSET_SIDES);
  checkChoice(join, t`the join`, OFFSET_JOINS);
  checkOptional(arcs, "boolean", "arcs");
  if (gap !== undefined && !(Number.isFinite(gap) && gap >= 0))
    throw new ShapeError(t`the gap must be zero or a positive number, but is ${describe(gap)}`, {
      code: "invalid-argument",
    });
  if (side && distance < 0)
    throw new ShapeError(t`with a side, the distance must not be negative, but is ${distance}`, {
      code: "invalid-argument",
    });
  if (side && raw)
    throw new ShapeError(t`a raw offset has no side: leave out one of the two`, {code: "invalid-argument"});
  if (side) return;
  if (join && join !== "round")
    throw new ShapeError(t`a ${join} join needs a side: outside or inside`, {code: "invalid-argument"});
  if (gap !== undefined)
    throw new ShapeError(t`closing gaps needs a side: outside or inside`, {code: "invalid-argument"});
  if (arcs) throw new ShapeError(t`fitting arcs needs a side: outside or inside`, {code: "invalid-argument"});
}
