import {ShapeError} from "../geometry/error.js";
import type {Facets} from "../geometry/mesh.js";
import {toPoints} from "../geometry/sample.js";
import {cross, distance, extent, subtract, unit, type Vec} from "../geometry/vector.js";
import {t} from "../i18n/t.js";
import type {Shape} from "./shape.js";
import {shapeMeshes} from "./shape-meshes.js";
import type {WriteOptions} from "./write-options.js";

/** It must not start with "solid", which marks the text form. */
const HEADER = "Binary STL from cagd-notebooks".padEnd(80);
const FACET_BYTES = 50;
/** Rounding to single precision may move a vertex by this share of the mesh's size, when no tolerance is given. */
const ROUNDING = 1e-4;

function pointAt(coordinates: ArrayLike<number>, start: number): Vec {
  return [coordinates[start], coordinates[start + 1], coordinates[start + 2]];
}

/** Writes the triangles that keep an area once rounded, and returns the offset after them. */
function writeFacets(view: DataView, start: number, {positions, triangles}: Facets, tolerance?: number): number {
  const rounded = Float32Array.from(positions);
  const allowed = tolerance ?? ROUNDING * extent(toPoints(positions, 3));
  for (let i = 0; i < positions.length && triangles.length > 0; i += 3) {
    if (distance(pointAt(rounded, i), pointAt(positions, i)) <= allowed) continue;
    throw new ShapeError(t`STL's seven digits cannot hold this shape: move it nearer the origin, or use OBJ or STEP`, {
      code: "unsupported-shape",
    });
  }
  let at = start;
  for (let i = 0; i < triangles.length; i += 3) {
    const a = pointAt(rounded, 3 * triangles[i]);
    const b = pointAt(rounded, 3 * triangles[i + 1]);
    const c = pointAt(rounded, 3 * triangles[i + 2]);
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
export function writeStl(shapes: readonly Shape[], {tolerance}: WriteOptions = {}): Uint8Array {
  const meshes = shapes.flatMap((shape) => {
    if (shape.type === "curve")
      throw new ShapeError(t`STL holds triangles only, so it cannot hold a curve: use OBJ or STEP`, {
        code: "unsupported-shape",
      });
    return shapeMeshes(shape, tolerance);
  });
  const first = HEADER.length + 4;
  const bytes = new Uint8Array(meshes.reduce((size, mesh) => size + (FACET_BYTES * mesh.triangles.length) / 3, first));
  const view = new DataView(bytes.buffer);
  const end = meshes.reduce((at, mesh) => writeFacets(view, at, mesh, tolerance), first);
  bytes.set(new TextEncoder().encode(HEADER));
  view.setUint32(HEADER.length, (end - first) / FACET_BYTES, true);
  return end === bytes.length ? bytes : bytes.slice(0, end);
}
