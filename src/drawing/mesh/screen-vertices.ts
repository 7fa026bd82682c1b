import type {Projection} from "../projection.js";
import type {MeshMark} from "../scene.js";

/** The numbers kept for a vertex: pixel x, pixel y, pixels toward the reader, the normal in the screen's frame, its value. */
export const STRIDE = 7;

/** Writes a mesh's vertices as the screen sees them. It works in doubles, so a shape far from the origin does not shake. */
export function writeScreenVertices(
  {mesh: {positions, normals}, values}: MeshMark,
  {basis: [right, up, toward], center, scale, toScreen}: Projection,
  out: Float32Array | Float64Array,
): void {
  const [x0, y0] = toScreen(center);
  const [cx, cy, cz = 0] = center;
  const [[rx, ry, rz], [ux, uy, uz], [tx, ty, tz]] = [right, up, toward];
  for (let i = 0, at = 0; i < positions.length; i += 3, at += STRIDE) {
    const x = positions[i] - cx;
    const y = positions[i + 1] - cy;
    const z = positions[i + 2] - cz;
    out[at] = x0 + (x * rx + y * ry + z * rz) * scale[0];
    out[at + 1] = y0 - (x * ux + y * uy + z * uz) * scale[1];
    out[at + 2] = (x * tx + y * ty + z * tz) * scale[0];
    out[at + 3] = normals[i] * rx + normals[i + 1] * ry + normals[i + 2] * rz;
    out[at + 4] = normals[i] * ux + normals[i + 1] * uy + normals[i + 2] * uz;
    out[at + 5] = normals[i] * tx + normals[i + 1] * ty + normals[i + 2] * tz;
    out[at + 6] = values ? Math.max(-1, Math.min(1, values[i / 3] || 0)) : 0;
  }
}
