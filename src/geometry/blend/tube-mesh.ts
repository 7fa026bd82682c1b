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
  const [around, along] = [new Float64Array(3), new Float64Array(3)];
  for (let j = 0, at = 0; j < sides; j++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * j) / sides), Math.sin((2 * Math.PI * j) / sides)];
    for (const {center, first, second, rate} of sections) {
      for (let k = 0; k < 3; k++) {
        positions[at + k] = center[k] + cos * first[k] + sin * second[k];
        around[k] = cos * second[k] - sin * first[k];
        along[k] = rate.center[k] + cos * rate.first[k] + sin * rate.second[k];
      }
      const x = around[1] * along[2] - around[2] * along[1];
      const y = around[2] * along[0] - around[0] * along[2];
      const z = around[0] * along[1] - around[1] * along[0];
      const size = Math.sqrt(x * x + y * y + z * z) || 1;
      normals[at++] = x / size;
      normals[at++] = y / size;
      normals[at++] = z / size;
    }
  }
  const triangles = gridTriangles(sides + 1, sections.length);
  for (let i = triangles.length - 6 * (sections.length - 1); i < triangles.length; i++) triangles[i] %= count;
  return {positions, normals, triangles};
}
