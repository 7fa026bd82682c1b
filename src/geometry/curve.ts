import {t} from "../i18n/t.js";
import {checkCurve} from "./check-arguments.js";
import {ShapeError} from "./error.js";
import {knotDomain, quasiUniformKnots} from "./knots.js";
import {type Metadata, metadataOf} from "./metadata.js";
import {findPole} from "./poles.js";
import {checkDegree, checkKnots, checkList, checkPoints, checkWeights} from "./validate.js";
import type {Vec} from "./vector.js";

/** What `curve` takes. Weights default to ones, and knots to quasi-uniform. */
export interface CurveSpec extends Metadata {
  readonly type?: "curve";
  readonly degree: number;
  /** Control points, all 2D or all 3D, never premultiplied by their weights. */
  readonly points: readonly Vec[];
  readonly weights?: readonly number[];
  /** The full vector: points + degree + 1 numbers. */
  readonly knots?: readonly number[];
}

/** A NURBS curve, as plain data. */
export interface Curve extends CurveSpec {
  readonly type: "curve";
  readonly weights: readonly number[];
  readonly knots: readonly number[];
}

/** Checks a NURBS curve and fills in its defaults. Throws a `ShapeError` that names what is wrong. */
export function curve(spec: CurveSpec): Curve {
  const points = checkPoints(spec?.points, "points");
  const degree = checkDegree(spec.degree, points.length);
  const weights = checkWeights(spec.weights, "weights", points.length);
  const knots =
    spec.knots === undefined
      ? quasiUniformKnots(degree, points.length)
      : checkKnots(spec.knots, "knots", degree, points.length);
  const pole = findPole(degree, knots, weights);
  if (pole !== undefined)
    throw new ShapeError(t`the weights make the denominator vanish at u = ${Number(pole.toPrecision(6))}`, {
      code: "pole",
    });
  return {type: "curve", ...metadataOf(spec), degree, points, weights, knots};
}

/** The rational Bézier curve on [0, 1] with these control points. */
export function bezier(points: readonly Vec[], weights?: readonly number[]): Curve {
  return curve({degree: Math.max(1, checkList(points, "points").length - 1), points, weights});
}

/** The first and the last parameter of a curve. */
export function curveDomain(c: Curve): [number, number] {
  const {degree, knots} = checkCurve(c);
  return knotDomain(degree, knots);
}
