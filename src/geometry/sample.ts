import {type Curve, curveDomain} from "./curve.js";
import {curvePoint} from "./curve-evaluate.js";
import {type Surface, surfaceDomain} from "./surface.js";
import {surfacePoint} from "./surface-evaluate.js";
import {linspace, type Vec} from "./vector.js";

/** n points evenly spaced over the domain, ends included, as x, y(, z) one after another. */
export function sampleCurve(c: Curve, n: number): Float64Array {
  return Float64Array.from(linspace(...curveDomain(c), n).flatMap((u) => curvePoint(c, u)));
}

/** An nu by nv grid of points evenly spaced over the domain, ends included, v varying fastest. */
export function sampleSurface(s: Surface, nu: number, nv: number): Float64Array {
  const [uRange, vRange] = surfaceDomain(s);
  return Float64Array.from(
    linspace(...uRange, nu).flatMap((u) => linspace(...vRange, nv).flatMap((v) => surfacePoint(s, u, v))),
  );
}

/** Flat samples as a list of points. */
export function toPoints(flat: Float64Array, dimension: number): Vec[] {
  return Array.from({length: flat.length / dimension}, (_, i) =>
    Array.from(flat.subarray(i * dimension, (i + 1) * dimension)),
  );
}
