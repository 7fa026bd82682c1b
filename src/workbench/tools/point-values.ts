// The numbers that the Evaluate tool lists, as plain text that a spreadsheet or a program can read.

import {attempt} from "../../drawing/attempt.js";
import {memoizeLast} from "../../drawing/memoize-last.js";
import type {Spline} from "../../formats/shape.js";
import {arcLength} from "../../geometry/arc-length.js";
import {curvature, torsion} from "../../geometry/curvature.js";
import {type Curve, curveDomain} from "../../geometry/curve.js";
import {curveDerivatives} from "../../geometry/curve-evaluate.js";
import {subcurve} from "../../geometry/refine.js";
import type {Surface} from "../../geometry/surface.js";
import {surfaceCurvature, surfaceNormal} from "../../geometry/surface-curvature.js";
import {surfaceDerivatives} from "../../geometry/surface-evaluate.js";
import {unitText} from "../../geometry/units.js";
import {norm, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {actingBasis, basisSymbol} from "./basis-functions.js";

/** A name, as prose with math between dollar signs, and its value. */
export type ValueRow = readonly [name: string, value: string];

/** Lengths are good to ten digits, and three coordinates of eight fit a line. */
const DIGITS = 8;
/** Measuring more control points than this, for each step of a drag, would slow it. */
export const MOST_MEASURED = 200;

const numberText = (x: number): string => (Number.isFinite(x) ? String(Number(x.toPrecision(DIGITS))) : "∞");

/** A coordinate that is rounding beside the others shows as 0. */
function vectorText(vector: Vec): string {
  return vector.map((x) => numberText(Math.abs(x) < 1e-14 * norm(vector) ? 0 : x)).join(", ");
}

const lengthOf = memoizeLast(arcLength);

export function lengthsAt(c: Curve, u: number): {whole: number; toParameter: number} {
  const [start] = curveDomain(c);
  return {whole: lengthOf(c), toParameter: u > start ? arcLength(subcurve(c, start, u)) : 0};
}

function curveValues(c: Curve, u: number): ValueRow[] {
  const [point, first, second, third] = curveDerivatives(c, u, 3);
  const rows: ValueRow[] = [
    [t`point`, vectorText(point)],
    [t`1st derivative`, vectorText(first)],
    [t`2nd derivative`, vectorText(second)],
    [t`3rd derivative`, vectorText(third)],
  ];
  if (norm(first) === 0) rows.push([t`curvature`, t`undefined: the curve halts here`]);
  else {
    const bend = curvature(c, u);
    rows.push([t`curvature`, numberText(bend)], [t`its radius`, numberText(1 / Math.abs(bend))]);
    if (point.length === 3) rows.push([t`torsion`, numberText(torsion(c, u))]);
  }
  const lengths = c.points.length <= MOST_MEASURED && attempt(() => lengthsAt(c, u)).shape;
  if (lengths)
    rows.push([t`length up to $u$`, numberText(lengths.toParameter)], [t`whole length`, numberText(lengths.whole)]);
  return rows;
}

function surfaceValues(s: Surface, u: number, v: number): ValueRow[] {
  const [[point, alongV, twiceV], [alongU, twist], [twiceU]] = surfaceDerivatives(s, u, v, 2);
  const {gaussian, mean} = surfaceCurvature(s, u, v);
  const derivatives = Object.entries({u: alongU, v: alongV, uu: twiceU, uv: twist, vv: twiceV});
  return [
    [t`point`, vectorText(point)],
    ...derivatives.map(([by, vector]): ValueRow => [`$S_{${by}}$`, vectorText(vector)]),
    [t`normal`, vectorText(surfaceNormal(s, u, v))],
    [t`Gaussian curvature`, numberText(gaussian)],
    [t`mean curvature`, numberText(mean)],
  ];
}

export function pointValues(shape: Spline, [u, v]: readonly number[]): ValueRow[] {
  const rows = shape.type === "curve" ? curveValues(shape, u) : surfaceValues(shape, u, v);
  return shape.unit === undefined ? rows : [...rows, [t`unit`, unitText(shape.unit)]];
}

/** The basis functions that act at these parameters. */
export function basisValues(shape: Spline, parameters: readonly number[]): ValueRow[] {
  return parameters.flatMap((at, direction) => {
    const {first, values} = actingBasis(shape, direction, at);
    return values.map(
      (value, j): ValueRow => [
        `$${basisSymbol(shape)}_{${first + j}}(${"uv"[direction]})$`,
        numberText(Number(value.toFixed(DIGITS))),
      ],
    );
  });
}
