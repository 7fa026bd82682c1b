import {type Curve, type CurveSpec, curve} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import {curveKnots, netKnots} from "../geometry/knot-types.js";
import {type Surface, type SurfaceSpec, surface} from "../geometry/surface.js";
import {byList} from "../i18n/lists.js";
import {t} from "../i18n/t.js";
import {checkDegreeLimit} from "./limits.js";
import type {ReadContext} from "./read-context.js";

type Bare<Spec extends {degree: unknown}> = Omit<Spec, "degree"> & {readonly degree?: Spec["degree"]};

/** A degree for each direction of a list or net that has these counts of points. */
function chooseDegrees(counts: readonly number[], context: ReadContext): number[] {
  const asked = context.take("degree");
  if (asked === undefined) {
    const degrees = counts.map((count) => Math.max(1, Math.min(3, count - 1)));
    context.assumedDegree = true;
    context.note(t`no degree is given, so it is ${byList(degrees)}`);
    return degrees;
  }
  const degrees = [asked].flat();
  if (degrees.length > counts.length) {
    throw new ShapeError(t`two degrees are for a net, but these points make one polygon: a net needs columns i and j`, {
      code: "invalid-degree",
    });
  }
  return counts.map((_, d) => degrees[d] ?? degrees[0]);
}

/** A checked curve, with the options standing in for a degree or knots that the file leaves out. */
export function curveWithDefaults(spec: Bare<CurveSpec>, context: ReadContext): Curve {
  const degree = spec.degree === undefined ? chooseDegrees([spec.points?.length ?? 0], context)[0] : spec.degree;
  checkDegreeLimit(degree);
  const checked = curve({...spec, degree});
  const type = spec.knots === undefined && context.take("knots");
  return type ? curve({...checked, knots: curveKnots(type, degree, checked.points)}) : checked;
}

/** The same for a surface. */
export function surfaceWithDefaults(spec: Bare<SurfaceSpec>, context: ReadContext): Surface {
  const counts = [spec.points?.length ?? 0, spec.points?.[0]?.length ?? 0];
  const degree = spec.degree === undefined ? chooseDegrees(counts, context) : spec.degree;
  checkDegreeLimit(degree);
  const checked = surface({...spec, degree});
  const type = spec.knots === undefined && context.take("knots");
  return type ? surface({...checked, knots: degree.map((k, d) => netKnots(type, k, checked.points, d))}) : checked;
}

/** A flat list cut into rows of one length. */
export function inRows<T>(list: readonly T[], length: number): T[][] {
  return Array.from({length: list.length / length}, (_, i) => list.slice(i * length, (i + 1) * length));
}
