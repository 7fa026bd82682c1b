import {t} from "../../i18n/t.js";
import {checkCurve, checkOptions} from "../check-arguments.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {liftAll, projectAll} from "../homogeneous.js";
import type {Spacing} from "../interpolate.js";
import {metadataOf} from "../metadata.js";
import {transpose} from "../span-bezier.js";
import {type Surface, surface} from "../surface.js";
import {checkCurves, compatibleCurves} from "./compatible-curves.js";
import {degreeThrough, interpolateColumns, rowParameters} from "./interpolate-surface.js";

export interface SkinOptions {
  /** The degree across the sections. By default 3, or as much as their number allows. */
  readonly degree?: number;
  /** How the sections are spaced in v: by default, as the mean chords between their control points. */
  readonly spacing?: Spacing;
}

/**
 * The surface on [0, 1]² through the curves in order, also called a loft (Piegl and Tiller, chapter 10). Each is exactly a
 * curve of constant v, whatever its degree, knots and weights. They should run the same way, or the surface twists.
 * Weights so unlike that the surface would need a negative one are refused.
 */
export function skinSurface(sections: readonly Curve[], options: SkinOptions = {}): Surface {
  const given = checkCurves(sections, "sections");
  const degree = degreeThrough(
    checkOptions(options).degree,
    given.length,
    (d) => t`degree ${d} needs at least ${d + 1} sections, but got ${given.length}`,
  );
  const curves = compatibleCurves(given);
  const polygons = curves.map(({points}) => points);
  const vs = rowParameters(
    polygons,
    options.spacing,
    (i) => t`curves ${i} and ${i + 1} coincide, so a surface cannot pass from one to the other`,
  );
  const isRational = curves.some(({weights}) => weights.some((weight) => weight !== 1));
  const {net, knots} = interpolateColumns(isRational ? curves.map(liftAll) : polygons, degree, vs);
  const rows = transpose(net).map((row) => (isRational ? projectAll(row) : {points: row, weights: row.map(() => 1)}));
  const arePositive = ({weights}: {weights: readonly number[]}): boolean => weights.every((weight) => weight > 0);
  if (curves.every(arePositive) && !rows.every(arePositive)) {
    throw new ShapeError(
      t`the sections' weights differ so much that degree ${degree} would need a negative weight between them: lower the degree`,
      {code: "invalid-degree"},
    );
  }
  return surface({
    ...metadataOf(curves[0]),
    degree: [curves[0].degree, degree],
    points: rows.map(({points}) => points),
    weights: rows.map(({weights}) => weights),
    knots: [curves[0].knots, knots],
  });
}

/**
 * The surface on [0, 1]² of straight lines from `a`, at v = 0, to `b`, at v = 1 (Piegl and Tiller, chapter 8). Each line
 * joins the points at the same share of the two domains. The curves may differ in degree, knots and weights.
 */
export function ruledSurface(a: Curve, b: Curve): Surface {
  return skinSurface([checkCurve(a, t`the first curve`), checkCurve(b, t`the second curve`)]);
}
