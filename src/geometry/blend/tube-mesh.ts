import {gridTriangles, type Mesh} from "../mesh.js";
import {distance, linspace} from "../vector.js";
import {leastTurn} from "./frames.js";
import type {Section, Tube} from "./tube.js";

/** `count` parameters from 0 to 1, closer together where the tube bends, twists or changes size. */
export function ringParameters({spine: {stations, length}, law}: Tube, count: number): number[] {
  const profiles = stations.map((station) => law(station)[0]);
  const effort = [0];
  for (let i = 1; i < stations.length; i++) {
    const [[a, b, angle], [oldA, oldB, oldAngle]] = [profiles[i], profiles[i - 1]];
    const run = (stations[i].s - stations[i - 1].s) / length;
    const turn = distance(stations[i].tangent, stations[i - 1].tangent);
    const change =
      Math.abs(leastTurn(angle - oldAngle, 2 * Math.PI)) + Math.abs(Math.log(a / oldA)) + Math.abs(Math.log(b / oldB));
    effort.push(effort[i - 1] + 3 * run + turn + change / 2);
  }
  let i = 1;
  return linspace(0, effort[effort.length - 1], count).map((wanted) => {
    while (effort[i] < wanted) i++;
    const share = (wanted - effort[i - 1]) / (effort[i] - effort[i - 1]);
    return (1 - share) * stations[i - 1].t + share * stations[i].t;
  });
}

/**
 * The open tube through some sections, facing outward. Vertex j · sections + i is on section i at the angle
 * 2πj / sides, and the last side shares the first side's vertices.
 */
export function tubeMesh(sections: readonly Section[], sides: number): Mesh {
  const count = sides * sections.length;
  const positions = new Float64Array(3 * count);
  const normals = new Float64Array(3 * count);
  const angles = Array.from({length: sides}, (_, j) => (2 * Math.PI * j) / sides);
  const [cosines, sines] = [Float64Array.from(angles, Math.cos), Float64Array.from(angles, Math.sin)];
  // Each section is read once, into plain numbers: this runs on every step of a drag.
  for (const [i, {center, first, second, rate}] of sections.entries()) {
    const [[cx, cy, cz], [ax, ay, az], [bx, by, bz]] = [center, first, second];
    const [[dcx, dcy, dcz], [dax, day, daz], [dbx, dby, dbz]] = [rate.center, rate.first, rate.second];
    for (let j = 0; j < sides; j++) {
      const at = 3 * (j * sections.length + i);
      const cos = cosines[j];
      const sin = sines[j];
      positions[at] = cx + cos * ax + sin * bx;
      positions[at + 1] = cy + cos * ay + sin * by;
      positions[at + 2] = cz + cos * az + sin * bz;
      const aroundX = cos * bx - sin * ax;
      const aroundY = cos * by - sin * ay;
      const aroundZ = cos * bz - sin * az;
      const alongX = dcx + cos * dax + sin * dbx;
      const alongY = dcy + cos * day + sin * dby;
      const alongZ = dcz + cos * daz + sin * dbz;
      const x = aroundY * alongZ - aroundZ * alongY;
      const y = aroundZ * alongX - aroundX * alongZ;
      const z = aroundX * alongY - aroundY * alongX;
      const size = Math.sqrt(x * x + y * y + z * z) || 1;
      normals[at] = x / size;
      normals[at + 1] = y / size;
      normals[at + 2] = z / size;
    }
  }
  const triangles = gridTriangles(sides + 1, sections.length);
  for (let i = triangles.length - 6 * (sections.length - 1); i < triangles.length; i++) triangles[i] %= count;
  return {positions, normals, triangles};
}
