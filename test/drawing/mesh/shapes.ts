import {gridTriangles} from "../../../src/geometry/mesh.js";
import {cross, linspace, subtract, unit} from "../../../src/geometry/vector.js";

/** A mesh of any function on the unit square, with normals by central differences. */
export function meshOf(at, rows = 65, columns = 33) {
  const grid = linspace(0, 1, rows).flatMap((u) => linspace(0, 1, columns).map((v) => [u, v]));
  const h = 1e-5;
  const normal = ([u, v]) => unit(cross(subtract(at(u + h, v), at(u - h, v)), subtract(at(u, v + h), at(u, v - h))));
  return {
    positions: Float64Array.from(grid.flatMap(([u, v]) => at(u, v))),
    normals: Float64Array.from(grid.flatMap(normal)),
    triangles: gridTriangles(rows, columns),
  };
}

export function torus(u, v) {
  const [around, through] = [2 * Math.PI * u, 2 * Math.PI * v];
  const radius = 1.4 + 0.55 * Math.cos(through);
  return [radius * Math.cos(around), radius * Math.sin(around), 0.55 * Math.sin(through)];
}

export function sphere(u, v) {
  const [longitude, latitude] = [2 * Math.PI * u, Math.PI * (v - 0.5) * 0.9999];
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
}

/** A square of side 2 that faces a camera at yaw 0 and pitch 0, turned by a slope about the z axis. */
export function wall(slope, y = 0) {
  return meshOf((u, v) => [2 * u - 1, y + slope * (2 * u - 1), 2 * v - 1], 2, 2);
}
