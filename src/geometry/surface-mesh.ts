import {gridTriangles, type Mesh} from "./mesh.js";
import {type Surface, surfaceDomain} from "./surface.js";
import {curvatureOfForms, surfaceCurvature, surfaceNormal} from "./surface-curvature.js";
import {basisTable, sweepSection, writeSection} from "./surface-grid.js";
import {checkSampleCounts} from "./validate.js";
import {norm, to3d} from "./vector.js";

/** A mesh with the surface's Gaussian and mean curvature at each vertex. */
export interface CurvatureMesh extends Mesh {
  readonly gaussian: Float64Array;
  readonly mean: Float64Array;
}

/** Tangents that span less than this share of the usual area go to the slower, careful functions. */
const DOUBTFUL = 1e-6;
/** The derivatives in u and in v that a vertex needs: three for its normal, all six for its curvature. */
const ORDERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [2, 0],
  [1, 1],
  [0, 2],
];

/** The part along n of the homogeneous derivative at `at`, less its weight's share of the point's own height. */
function heightOf(line: Float64Array, at: number, nx: number, ny: number, nz: number, height: number): number {
  return line[at] * nx + line[at + 1] * ny + line[at + 2] * nz - line[at + 3] * height;
}

/**
 * A mesh on the nu by nv grid of `sampleSurface`, with the surface's own normals, and on request its curvature.
 * A plane surface lies in z = 0. Where a patch has no area, and so no normal, the normal is +z.
 */
export function surfaceMesh(s: Surface, nu: number, nv: number, options: {curvature: true}): CurvatureMesh;
export function surfaceMesh(
  s: Surface,
  nu: number,
  nv: number,
  options?: {curvature?: boolean},
): Mesh & Partial<CurvatureMesh>;
export function surfaceMesh(
  s: Surface,
  nu: number,
  nv: number,
  {curvature = false} = {},
): Mesh & Partial<CurvatureMesh> {
  checkSampleCounts(nu, nv);
  const order = curvature ? 2 : 1;
  const along = basisTable(s.degree[0], s.knots[0], nu, order);
  const across = basisTable(s.degree[1], s.knots[1], nv, order);
  const [uWidth, vWidth] = surfaceDomain(s).map(([from, to]) => to - from);
  const origin = to3d(s.points[0][0]);
  const [ox, oy, oz] = origin;
  const sections = along.values.map(() => new Float64Array(4 * s.points[0].length));
  const lines = ORDERS.slice(0, 3 * order).map(() => new Float64Array(4 * nv));
  const [line, du, dv, duu, duv, dvv] = lines;
  const positions = new Float64Array(3 * nu * nv);
  const normals = new Float64Array(3 * nu * nv);
  const gaussian = new Float64Array(curvature ? nu * nv : 0);
  const mean = new Float64Array(gaussian.length);

  const writeCarefully = (i: number, j: number): void => {
    const normal = surfaceNormal(s, along.parameters[i], across.parameters[j]);
    normals.set(norm(normal) > 0 ? normal : [0, 0, 1], 3 * (i * nv + j));
    if (!curvature) return;
    const bend = surfaceCurvature(s, along.parameters[i], across.parameters[j]);
    gaussian[i * nv + j] = bend.gaussian;
    mean[i * nv + j] = bend.mean;
  };

  const writeVertex = (i: number, j: number): void => {
    const at = 4 * j;
    const vertex = i * nv + j;
    const perWeight = 1 / line[at + 3];
    const x = line[at] * perWeight;
    const y = line[at + 1] * perWeight;
    const z = line[at + 2] * perWeight;
    positions[3 * vertex] = x + ox;
    positions[3 * vertex + 1] = y + oy;
    positions[3 * vertex + 2] = z + oz;
    const ux = (du[at] - du[at + 3] * x) * perWeight;
    const uy = (du[at + 1] - du[at + 3] * y) * perWeight;
    const uz = (du[at + 2] - du[at + 3] * z) * perWeight;
    const vx = (dv[at] - dv[at + 3] * x) * perWeight;
    const vy = (dv[at + 1] - dv[at + 3] * y) * perWeight;
    const vz = (dv[at + 2] - dv[at + 3] * z) * perWeight;
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const area = Math.sqrt(nx * nx + ny * ny + nz * nz);
    const E = ux * ux + uy * uy + uz * uz;
    const G = vx * vx + vy * vy + vz * vz;
    const usual = E * uWidth * uWidth + G * vWidth * vWidth + x * x + y * y + z * z;
    if (!(area * uWidth * vWidth > DOUBTFUL * usual)) {
      writeCarefully(i, j);
      return;
    }
    normals[3 * vertex] = nx / area;
    normals[3 * vertex + 1] = ny / area;
    normals[3 * vertex + 2] = nz / area;
    if (!curvature) return;
    // The quotient rule's other terms lie in the tangent plane, so the normal does not see them.
    const height = x * nx + y * ny + z * nz;
    const L = (heightOf(duu, at, nx, ny, nz, height) * perWeight) / area;
    const M = (heightOf(duv, at, nx, ny, nz, height) * perWeight) / area;
    const N = (heightOf(dvv, at, nx, ny, nz, height) * perWeight) / area;
    const bend = curvatureOfForms(E, ux * vx + uy * vy + uz * vz, G, L, M, N, area);
    gaussian[vertex] = bend.gaussian;
    mean[vertex] = bend.mean;
  };

  for (let i = 0; i < nu; i++) {
    for (let k = 0; k <= order; k++) writeSection(sections[k], s, along, i, k, origin);
    for (let m = 0; m < lines.length; m++) sweepSection(lines[m], sections[ORDERS[m][0]], across, ORDERS[m][1]);
    for (let j = 0; j < nv; j++) writeVertex(i, j);
  }
  return {positions, normals, triangles: gridTriangles(nu, nv), ...(curvature && {gaussian, mean})};
}
