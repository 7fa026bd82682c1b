import {ShapeError} from "../geometry/error.js";
import type {Facets} from "../geometry/mesh.js";
import {toPoints} from "../geometry/sample.js";
import {cross, distance, extent, subtract, unit} from "../geometry/vector.js";
import {shapeFacets, type ToleranceOptions} from "./facets.js";
import type {Shape} from "./shape.js";

/** It must not start with "solid", which marks the text form. */
const HEADER = "Binary STL from cagd-notebooks".padEnd(80);
const FACET_BYTES = 50;
/** Rounding to single precision may move a vertex by this share of the mesh's size, when no tolerance is given. */
const ROUNDING = 1e-4;

/** Writes the triangles that keep an area once rounded, and returns the offset after them. */
function writeFacets(view: DataView, start: number, {positions, triangles}: Facets, tolerance?: number): number {
  const exact = toPoints(positions, 3);
  const points = exact.map((point) => point.map(Math.fround));
  const allowed = tolerance ?? ROUNDING * extent(exact);
  if (triangles.length > 0 && points.some((point, i) => !(distance(point, exact[i]) <= allowed))) {
    throw new ShapeError("STL's seven digits cannot hold this shape: move it nearer the origin, or use OBJ or STEP");
  }
  let at = start;
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [points[triangles[i]], points[triangles[i + 1]], points[triangles[i + 2]]];
    // A sliver stays, since its neighbours need its edges; a triangle with two corners at one place does not.
    if (distance(a, b) === 0 || distance(b, c) === 0 || distance(c, a) === 0) continue;
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    for (let d = 0; d < 3; d++) {
      view.setFloat32(at + 4 * d, normal[d], true);
      view.setFloat32(at + 4 * d + 12, a[d], true);
      view.setFloat32(at + 4 * d + 24, b[d], true);
      view.setFloat32(at + 4 * d + 36, c[d], true);
    }
    at += FACET_BYTES;
  }
  return at;
}

/** Surfaces and blends as binary STL. Each blend is a closed solid. */
export function writeStl(shapes: readonly Shape[], {tolerance}: ToleranceOptions = {}): Uint8Array {
  const meshes = shapes.flatMap((shape) => {
    if (shape.type === "curve")
      throw new ShapeError("STL holds triangles only, so it cannot hold a curve: use OBJ or STEP");
    return shapeFacets(shape, tolerance);
  });
  const first = HEADER.length + 4;
  const bytes = new Uint8Array(meshes.reduce((size, mesh) => size + (FACET_BYTES * mesh.triangles.length) / 3, first));
  const view = new DataView(bytes.buffer);
  const end = meshes.reduce((at, mesh) => writeFacets(view, at, mesh, tolerance), first);
  bytes.set(new TextEncoder().encode(HEADER));
  view.setUint32(HEADER.length, (end - first) / FACET_BYTES, true);
  return end === bytes.length ? bytes : bytes.slice(0, end);
}
