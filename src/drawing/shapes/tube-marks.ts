import type {Fold} from "../../geometry/blend/folds.js";
import {ellipsePoint, type Section, type Tube, tubeSection} from "../../geometry/blend/tube.js";
import {ringParameters, tubeMesh} from "../../geometry/blend/tube-mesh.js";
import type {Mesh} from "../../geometry/mesh.js";
import {addScaled, linspace, scale, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {fixed} from "../format.js";
import {lines} from "../marks.js";
import {twoLevelMesh} from "../mesh/level-of-detail.js";
import type {LinesMark, MeshMark, Readout, Stroke} from "../scene.js";

/** With 48 sides a ring of radius 100 px strays 0.2 px from its circle. The rings lie about as close along a blend. */
const SIDES = 48;
const RINGS = 64;
const PIPE_LENGTH = 1.7;

/** A cut through a pipe's wall, as [share of its length, share of its radius]: out, round a chamfered lip, and back. */
const WALL = [
  [0, 1],
  [0.985, 1],
  [1, 0.965],
  [1, 0.87],
  [0.985, 0.84],
  [0, 0.84],
];

function meshThrough(sections: readonly Section[], stride: number): Mesh {
  return tubeMesh(sections, SIDES / stride);
}

/** The straight, hollow pipe that carries on from one end of a tube. */
function pipe(tube: Tube, end: number, length: number): MeshMark {
  const joint = tubeSection(tube, end);
  const outward = scale(joint.tangent, (2 * end - 1) * length);
  const ellipse = (origin: Vec, [along, size]: Vec) => ({
    center: addScaled(origin, outward, along),
    first: scale(joint.first, size),
    second: scale(joint.second, size),
  });
  const wall = end === 1 ? WALL : WALL.toReversed();
  // Each face of the wall has its own two rings, which keeps the edges between faces crisp.
  const sections = wall.slice(1).flatMap((to, i) => {
    const rate = ellipse([0, 0, 0], addScaled(to, wall[i], -1));
    return [wall[i], to].map((corner) => ({...joint, ...ellipse(joint.center, corner), rate}));
  });
  return {...twoLevelMesh((stride) => meshThrough(sections, stride)), tone: "grey", finish: "metal"};
}

export function pipes(tube: Tube, length = PIPE_LENGTH): MeshMark[] {
  return [0, 1].map((end) => pipe(tube, end, length));
}

/** A few points along the middle of a tube and its two pipes, with the mean radius at each. */
export function centreLine({spine: {stations}, law}: Tube): {axis: Vec[]; radii: number[]} {
  const spaced = linspace(0, stations.length - 1, 20).map((i) => stations[Math.round(i)]);
  const places = [
    ...[-1, -0.5].map((share) => ({station: spaced[0], share})),
    ...spaced.map((station) => ({station, share: 0})),
    ...[0.5, 1].map((share) => ({station: spaced[spaced.length - 1], share})),
  ];
  return {
    axis: places.map(({station, share}) => addScaled(station.point, station.tangent, share * PIPE_LENGTH)),
    radii: places.map(({station}) => law(station)[0]).map(([a, b]) => (a + b) / 2),
  };
}

export function sectionsOf(tube: Tube, count = RINGS): Section[] {
  return ringParameters(tube, count).map((t) => tubeSection(tube, t));
}

/** A tube through its sections at some parameters, red at those that are marked. */
function shadedThrough(tube: Tube, rings: readonly number[], red?: readonly number[]): MeshMark {
  // A rough mesh keeps the last ring, and those at the edges of the red.
  const needed = (i: number): boolean =>
    i === rings.length - 1 || red?.[i] !== red?.[i - 1] || red?.[i] !== red?.[i + 1];
  const thinned = (along: readonly number[], stride: number): number[] =>
    along.filter((_, i) => i % stride === 0 || needed(i));
  const values = (along: readonly number[], sides: number): Float32Array => {
    const all = new Float32Array(sides * along.length);
    for (let j = 0; j < sides; j++) all.set(along, j * along.length);
    return all;
  };
  const mark = twoLevelMesh(
    (stride) =>
      meshThrough(
        thinned(rings, stride).map((t) => tubeSection(tube, t)),
        stride,
      ),
    red && ((stride) => values(thinned(red, stride), SIDES / stride)),
  );
  return {...mark, finish: "lacquer"};
}

export function shadedTube(tube: Tube, style: Partial<MeshMark> = {}, count = RINGS): MeshMark {
  return {...shadedThrough(tube, ringParameters(tube, count)), ...style};
}

export function outline(section: Section): Vec[] {
  return linspace(0, 2 * Math.PI, SIDES + 1).map((angle) => ellipsePoint(section, angle));
}

/** Lines along a tube, at evenly spaced angles from the first radius. */
export function stripes(sections: readonly Section[], count: number, style: Stroke = {opacity: 0.45}): LinesMark {
  const stripe = (j: number) => sections.map((section) => ellipsePoint(section, (2 * Math.PI * j) / count));
  return lines(
    Array.from({length: count}, (_, j) => stripe(j)),
    style,
  );
}

/** A tube with each stretch that folds painted red and hatched with its sections. */
export function tubeWithFolds(tube: Tube, folds: readonly Fold[]): MeshMark {
  // Two rings, a hair apart, give the red a sharp edge.
  const edges = folds.flatMap(({from, to}) => [from - 1e-6, from, to, to + 1e-6]).filter((t) => t > 0 && t < 1);
  const rings = [...ringParameters(tube, RINGS), ...edges].sort((a, b) => a - b);
  if (folds.length === 0) return shadedThrough(tube, rings);
  const red = rings.map((t) => Number(folds.some(({from, to}) => from <= t && t <= to)));
  const hatching = folds.flatMap(({from, to}) => linspace(from, to, 5).map((t) => outline(tubeSection(tube, t))));
  return {...shadedThrough(tube, rings, red), lines: [lines(hatching, {opacity: 0.5})]};
}

/** A blend and its pipes in one striped finish, with the joints ringed in orange. */
export function zebraTube(tube: Tube): MeshMark[] {
  const joints = [0, 1].map((t) => outline(tubeSection(tube, t)));
  const blended = shadedTube(tube, {lines: [lines(joints, {tone: "orange", width: 1.5})]}, 2 * RINGS);
  return [blended, ...pipes(tube)].map((mark) => ({...mark, tone: "grey", finish: "zebra"}));
}

export function foldReadout(folds: readonly Fold[]): Readout {
  const ranges = folds.toSorted((a, b) => a.from - b.from).map(({from, to}) => t`${fixed(from, 3)} to ${fixed(to, 3)}`);
  return ranges.length > 0
    ? {text: t`folds for $u$`, value: ranges.join(", "), tone: "red"}
    : {text: t`folds`, value: t`none`};
}
