import {t} from "../i18n/t.js";
import {checkSurface} from "./check-arguments.js";
import {ShapeError} from "./error.js";
import {knotDomain, quasiUniformKnots} from "./knots.js";
import {type Metadata, metadataOf} from "./metadata.js";
import {findSurfacePole} from "./poles.js";
import {transpose} from "./span-bezier.js";
import {checkDegree, checkKnots, checkList, checkPoints, checkWeights} from "./validate.js";
import type {Vec} from "./vector.js";

/** What `surface` takes. Weights default to ones, and knots to quasi-uniform. */
export interface SurfaceSpec extends Metadata {
  readonly type?: "surface";
  /** The degrees along u and along v. */
  readonly degree: readonly number[];
  /** The control net: `points[i][j]` has i along u. */
  readonly points: readonly (readonly Vec[])[];
  readonly weights?: readonly (readonly number[])[];
  /** The full knot vectors along u and along v. */
  readonly knots?: readonly (readonly number[])[];
}

/** A tensor-product NURBS surface, as plain data. */
export interface Surface extends SurfaceSpec {
  readonly type: "surface";
  readonly degree: readonly [number, number];
  readonly weights: readonly (readonly number[])[];
  readonly knots: readonly [readonly number[], readonly number[]];
}

function checkPair(value: unknown, name: string): readonly unknown[] {
  const pair = checkList(value, t`a surface's ${name}`);
  if (pair.length !== 2)
    throw new ShapeError(t`a surface's ${name} needs 2 entries, for u and v, but has ${pair.length}`, {
      code: "invalid-argument",
    });
  return pair;
}

export function checkNet(value: unknown): Vec[][] {
  const net: Vec[][] = [];
  for (const [i, item] of checkList(value, "points").entries()) {
    const row = checkPoints(item, `points[${i}]`, net[0]?.[0]?.length);
    if (i > 0 && row.length !== net[0].length) {
      throw new ShapeError(t`points[${i}] has ${row.length} points, but points[0] has ${net[0].length}`, {
        code: "invalid-points",
      });
    }
    net.push(row);
  }
  return net;
}

/** Checks a NURBS surface and fills in its defaults. Throws a `ShapeError` that names what is wrong. */
export function surface(spec: SurfaceSpec): Surface {
  const points = checkNet(spec?.points);
  const counts = [points.length, points[0]?.length ?? 0];
  const [p, q] = checkPair(spec.degree, "degree").map((value, d) => checkDegree(value, counts[d], "uv"[d]));
  const degree = [p, q] as const;
  const rows = spec.weights === undefined ? undefined : checkList(spec.weights, "weights");
  if (rows && rows.length !== counts[0])
    throw new ShapeError(t`weights has ${rows.length} rows for ${counts[0]} rows of points`, {code: "invalid-weights"});
  const weights = points.map((_, i) => checkWeights(rows && (rows[i] ?? null), `weights[${i}]`, counts[1]));
  const given = spec.knots === undefined ? undefined : checkPair(spec.knots, "knots");
  const [uKnots, vKnots] = degree.map((k, d) =>
    given ? checkKnots(given[d], `knots[${d}]`, k, counts[d]) : quasiUniformKnots(k, counts[d]),
  );
  const knots = [uKnots, vKnots] as const;
  const pole = findSurfacePole(degree, knots, weights);
  if (pole) {
    throw new ShapeError(
      t`the weights make the denominator vanish at (u, v) = (${pole.map((x) => Number(x.toPrecision(6))).join(", ")})`,
      {code: "pole"},
    );
  }
  return {type: "surface", ...metadataOf(spec), degree, points, weights, knots};
}

/** The ranges of u and of v. */
export function surfaceDomain(s: Surface): [[number, number], [number, number]] {
  const {degree, knots} = checkSurface(s);
  return [knotDomain(degree[0], knots[0]), knotDomain(degree[1], knots[1])];
}

/** The same surface with u and v swapped. */
export function swapDirections(s: Surface): Surface {
  return {
    ...s,
    degree: [s.degree[1], s.degree[0]],
    points: transpose(s.points),
    weights: transpose(s.weights),
    knots: [s.knots[1], s.knots[0]],
  };
}
