import {gridTriangles, type Mesh} from "../mesh.js";
import {distance, linspace} from "../vector.js";
import {leastTurn} from "./frames.js";
import type {Section, Tube} from "./tube.js";

/** `count` parameters from 0 to 1, closer together where the tube bends, twists or changes size. */
export function ringParameters({spine: {stations, length}, law}: Tube, count: number): number[] {
  const profiles = stations.map((station) => law(station)[0]);
  const effort = [0];
  for (let i = 1; i < stations.length; i++) {
    const now = profiles[i];
    const old = profiles[i - 1];
    const run = (stations[i].s - stations[i - 1].s) / length;
    const turn = distance(stations[i].tangent, stations[i - 1].tangent);
    const change =
      Math.abs(leastTurn(now[2] - old[2], 2 * Math.PI)) +
      Math.abs(Math.log(now[0] / old[0])) +
      Math.abs(Math.log(now[1] / old[1]));
    effort.push(effort[i - 1] + 3 * run + turn + change / 2);
  }
  let i = 1;
  return linspace(0, effort[effort.length - 1], count).map((wanted) => {
    while (effort[i] < wanted) i++;
    const share = (wanted - effort[i - 1]) / (effort[i] - effort[i - 1]);
    return (1 - share) * stations[i - 1].t + share * stations[i].t;
  });
}

/** Writes the vertices round one section, `step` numbers apart. `turns` holds each one's cosine and sine. */
function writeRing(mesh: Mesh, start: number, step: number, section: Section, turns: Float64Array): void {
  const {positions, normals} = mesh;
  const {center: c, first: a, second: b} = section;
  const {center: dc, first: da, second: db} = section.rate;
  for (let j = 0, at = start; j < turns.length; j += 2, at += step) {
    const cos = turns[j];
    const sin = turns[j + 1];
    for (let k = 0; k < 3; k++) positions[at + k] = c[k] + cos * a[k] + sin * b[k];
    const aroundX = cos * b[0] - sin * a[0];
    const aroundY = cos * b[1] - sin * a[1];
    const aroundZ = cos * b[2] - sin * a[2];
    const alongX = dc[0] + cos * da[0] + sin * db[0];
    const alongY = dc[1] + cos * da[1] + sin * db[1];
    const alongZ = dc[2] + cos * da[2] + sin * db[2];
    const x = aroundY * alongZ - aroundZ * alongY;
    const y = aroundZ * alongX - aroundX * alongZ;
    const z = aroundX * alongY - aroundY * alongX;
    const size = Math.sqrt(x * x + y * y + z * z) || 1;
    normals[at] = x / size;
    normals[at + 1] = y / size;
    normals[at + 2] = z / size;
  }
}

/** The triangles of `tubeMesh`. */
export function tubeTriangles(rings: number, sides: number): Uint32Array {
  const triangles = gridTriangles(sides + 1, rings);
  for (let i = triangles.length - 6 * (rings - 1); i < triangles.length; i++) triangles[i] %= sides * rings;
  return triangles;
}

/**
 * The open tube through some sections, facing outward. Vertex j · sections + i is on section i at the angle
 * 2πj / sides, and the last side shares the first side's vertices. Meshes of one size can share their triangles.
 */
export function tubeMesh(
  sections: readonly Section[],
  sides: number,
  triangles = tubeTriangles(sections.length, sides),
): Mesh {
  const numbers = 3 * sides * sections.length;
  const mesh = {positions: new Float64Array(numbers), normals: new Float64Array(numbers), triangles};
  const turns = new Float64Array(2 * sides);
  for (let j = 0; j < sides; j++) {
    turns[2 * j] = Math.cos((2 * Math.PI * j) / sides);
    turns[2 * j + 1] = Math.sin((2 * Math.PI * j) / sides);
  }
  for (let i = 0; i < sections.length; i++) writeRing(mesh, 3 * i, 3 * sections.length, sections[i], turns);
  return mesh;
}
