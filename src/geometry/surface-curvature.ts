import {binomial} from "./bernstein.js";
import {checkParameter, findSpan} from "./knots.js";
import type {Surface} from "./surface.js";
import {surfaceDerivatives} from "./surface-evaluate.js";
import {add, addScaled, cross, dot, extent, norm, to3d, unit, type Vec} from "./vector.js";

export interface SurfaceCurvature {
  /** The product of the principal curvatures: positive on a dome, negative on a saddle. */
  readonly gaussian: number;
  /** Their average: positive where the surface bends toward its normal. */
  readonly mean: number;
}

/** A tangent this short, against the size of its patch, is rounding noise. */
const NOISE = 1e-11;
/** Terms of Taylor's series to try: enough where three rows of the net collapse to one point. */
const MAX_TERMS = 6;
/** Shares of the way into the patch at which to read the curvature, tried in turn. */
const STEPS_INSIDE = [0, 1e-5, 1e-3, 1e-1];

/** The patch around (u, v): its widths, a step toward its farthest corner, and the length that counts as zero. */
function patchAround(s: Surface, u: number, v: number): {widths: Vec; inward: Vec; noise: number} {
  const [a, b] = [u, v].map((parameter, d) => {
    const span = findSpan(s.degree[d], s.knots[d], checkParameter(s.degree[d], s.knots[d], parameter));
    const width = s.knots[d][span + 1] - s.knots[d][span];
    return {
      from: span - s.degree[d],
      to: span + 1,
      width,
      step: parameter - s.knots[d][span] < width / 2 ? width : -width,
    };
  });
  const net: Vec[] = [];
  for (let i = a.from; i < a.to; i++) net.push(...s.points[i].slice(b.from, b.to));
  const noise = NOISE * extent(net) + 64 * Number.EPSILON * norm(net[0]);
  return {widths: [a.width, b.width], inward: [a.step, b.step], noise};
}

/** The coefficient of hᵐ in the derivative [k][l] at (u, v) + h · step. */
function taylorTerm(derivatives: Vec[][], k: number, l: number, m: number, step: Vec, width: number): Vec {
  let term: Vec = [0, 0, 0];
  let factor = width;
  for (let i = 2; i <= m; i++) factor /= i;
  for (let i = 0; i <= m; i++) {
    const share = factor * binomial(m, i) * step[0] ** i * step[1] ** (m - i);
    term = addScaled(term, to3d(derivatives[k + i][l + m - i]), share);
  }
  return term;
}

/**
 * The unit normal, along Sᵤ × Sᵥ. Where that vanishes, as on an edge collapsed to a point, it is the limit from
 * inside the patch: the first term of Taylor's series that is not zero. A patch with no area gives the zero vector.
 */
export function surfaceNormal(s: Surface, u: number, v: number): Vec {
  const {widths, inward, noise} = patchAround(s, u, v);
  const along: Vec[] = [];
  const across: Vec[] = [];
  for (let m = 0; m < MAX_TERMS; m++) {
    const derivatives = surfaceDerivatives(s, u, v, m + 1);
    along.push(taylorTerm(derivatives, 1, 0, m, inward, widths[0]));
    across.push(taylorTerm(derivatives, 0, 1, m, inward, widths[1]));
    const term = along.map((a, i) => cross(a, across[m - i])).reduce(add);
    if (norm(term) > noise * [...along, ...across].reduce((total, a) => total + norm(a), 0)) return unit(term);
  }
  return [0, 0, 0];
}

/** The curvatures from the first fundamental form E, F, G and the second L, M, N. `area` is |Sᵤ × Sᵥ|. */
export function curvatureOfForms(
  E: number,
  F: number,
  G: number,
  L: number,
  M: number,
  N: number,
  area: number,
): SurfaceCurvature {
  const squared = area * area;
  return {gaussian: (L * N - M * M) / squared, mean: (E * N - 2 * F * M + G * L) / (2 * squared)};
}

/**
 * The Gaussian and mean curvature at (u, v). Where the tangents do not span a plane, as on a collapsed edge,
 * they are read just inside the patch. A patch with no area gives zeros.
 */
export function surfaceCurvature(s: Surface, u: number, v: number): SurfaceCurvature {
  const {widths, inward, noise} = patchAround(s, u, v);
  for (const h of STEPS_INSIDE) {
    const [[, sv, svv], [su, suv], [suu]] = surfaceDerivatives(s, u + h * inward[0], v + h * inward[1], 2);
    const normal = cross(su, sv);
    const area = norm(normal);
    // Second derivatives are divided by the square of a tangent, so it must stand well clear of the noise.
    if (area <= 1e4 * noise * (norm(su) / widths[1] + norm(sv) / widths[0])) continue;
    const [L, M, N] = [suu, suv, svv].map((second) => dot(second, normal) / area);
    return curvatureOfForms(dot(su, su), dot(su, sv), dot(sv, sv), L, M, N, area);
  }
  return {gaussian: 0, mean: 0};
}
