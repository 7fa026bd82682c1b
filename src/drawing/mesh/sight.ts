import {dot} from "../../geometry/vector.js";
import type {Frame, Projection} from "../projection.js";
import type {MeshMark} from "../scene.js";

/** The nearest surface under a point of the screen. */
export interface Hit {
  readonly mark: number;
  /** Toward the reader, in pixels. */
  readonly depth: number;
  /** The unit normal in the screen's frame, on the side that the reader sees. */
  readonly nx: number;
  readonly ny: number;
  readonly nz: number;
  readonly value: number;
}

export interface Sight {
  /** The part of the panel that meshes may cover. */
  readonly box: Frame;
  at(x: number, y: number): Hit | undefined;
}

/** Triangles are filed under square tiles this many pixels wide. */
const TILE = 4;
/** A point this near an edge, in barycentric terms, is on both sides of it, so that no ray slips between triangles. */
const OVERLAP = 1e-9;

function projectedVertices({mesh: {positions, normals}, values}: MeshMark, mark: number, view: Projection) {
  return Array.from({length: positions.length / 3}, (_, i) => {
    const [x, y, depth] = view.toScreen([positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]]);
    const normal = [normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]];
    const [nx, ny, nz] = view.basis.map((direction) => dot(direction, normal));
    return {mark, x, y, depth: depth * view.scale[0], nx, ny, nz, value: values?.[i] || 0};
  });
}

type Vertex = ReturnType<typeof projectedVertices>[number];

interface Face {
  readonly a: Vertex;
  readonly b: Vertex;
  readonly c: Vertex;
  /** Twice the signed area on the screen. With y down, it is negative for a triangle seen from the front. */
  readonly area: number;
}

function nearestHit(faces: readonly Face[], x: number, y: number): Hit | undefined {
  let nearest: Face | undefined;
  let depth = -Infinity;
  let u = 0;
  let v = 0;
  for (const face of faces) {
    const {a, b, c, area} = face;
    const s = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
    if (s < -OVERLAP || s > 1 + OVERLAP) continue;
    const t = ((y - a.y) * (b.x - a.x) - (x - a.x) * (b.y - a.y)) / area;
    if (t < -OVERLAP || s + t > 1 + OVERLAP) continue;
    const here = a.depth + s * (b.depth - a.depth) + t * (c.depth - a.depth);
    if (here <= depth) continue;
    nearest = face;
    depth = here;
    u = s;
    v = t;
  }
  if (!nearest) return undefined;
  const {a, b, c} = nearest;
  const w = 1 - u - v;
  const nx = w * a.nx + u * b.nx + v * c.nx;
  const ny = w * a.ny + u * b.ny + v * c.ny;
  const nz = w * a.nz + u * b.nz + v * c.nz;
  const length = (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1) * (nearest.area < 0 ? 1 : -1);
  const value = w * a.value + u * b.value + v * c.value;
  return {mark: a.mark, depth, nx: nx / length, ny: ny / length, nz: nz / length, value};
}

/** Casts rays at meshes. Unlike a sort of the triangles, it is right where surfaces pass through each other. */
export function sight(marks: readonly MeshMark[], view: Projection): Sight {
  const {left, top, width, height} = view.frame;
  const [columns, rows] = [width, height].map((size) => Math.floor(size / TILE) + 1);
  const tiles: (Face[] | undefined)[] = new Array(columns * rows);
  let [west, north, east, south] = [columns, rows, -1, -1];
  for (const [index, mark] of marks.entries()) {
    const vertices = projectedVertices(mark, index, view);
    const {triangles} = mark.mesh;
    for (let t = 0; t < triangles.length; t += 3) {
      const [a, b, c] = [vertices[triangles[t]], vertices[triangles[t + 1]], vertices[triangles[t + 2]]];
      const face = {a, b, c, area: (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)};
      if (!(Math.abs(face.area) > OVERLAP)) continue;
      const i0 = Math.max(0, Math.floor((Math.min(a.x, b.x, c.x) - left) / TILE));
      const i1 = Math.min(columns - 1, Math.floor((Math.max(a.x, b.x, c.x) - left) / TILE));
      const j0 = Math.max(0, Math.floor((Math.min(a.y, b.y, c.y) - top) / TILE));
      const j1 = Math.min(rows - 1, Math.floor((Math.max(a.y, b.y, c.y) - top) / TILE));
      if (i0 > i1 || j0 > j1) continue;
      [west, north, east, south] = [Math.min(west, i0), Math.min(north, j0), Math.max(east, i1), Math.max(south, j1)];
      for (let j = j0; j <= j1; j++) {
        for (let i = j * columns + i0; i <= j * columns + i1; i++) {
          if (!tiles[i]?.push(face)) tiles[i] = [face];
        }
      }
    }
  }
  return {
    box: {
      left: left + west * TILE,
      top: top + north * TILE,
      width: Math.max(0, east + 1 - west) * TILE,
      height: Math.max(0, south + 1 - north) * TILE,
    },
    at(x, y) {
      if (x < left || y < top || x > left + width || y > top + height) return undefined;
      const faces = tiles[Math.floor((y - top) / TILE) * columns + Math.floor((x - left) / TILE)];
      return faces && nearestHit(faces, x, y);
    },
  };
}
