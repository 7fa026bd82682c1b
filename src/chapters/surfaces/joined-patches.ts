// Two patches, cubic across their common edge and quadratic along it, and how well they meet.

import {fixed} from "../../drawing/format.js";
import {line, lines, point} from "../../drawing/marks.js";
import type {Camera, Marks, Scene} from "../../drawing/scene.js";
import {heightHandle} from "../../drawing/shapes/patch-marks.js";
import {type Surface, surface} from "../../geometry/surface.js";
import {surfaceNormal} from "../../geometry/surface-curvature.js";
import {cross, dot, linspace, norm, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {heldAt, shaded} from "./surface-marks.js";

/** The heights of three rows of control points: before the seam, on it and after it. */
export interface Joint {
  before: readonly number[];
  seam: readonly number[];
  after: readonly number[];
}

type Row = keyof Joint;

export const JOINT: Joint = {before: [0.7, 1.3, 0.7], seam: [0.9, 1.4, 0.8], after: [0.1, 0.5, 0.2]};
export const JOINT_CAMERA: Camera = {yaw: -14, pitch: 40};
/** The legs after the seam are this many times as long, seen from above, as those before it. */
export const LONGER = 1.5;

const SYMBOLS = {before: "a", seam: "b", after: "c"};
const rowAt = (x: number, heights: readonly number[]): Vec[] => heights.map((z, j) => [x, 2 * (j - 1), z]);

/** The heights that put each leg after the seam in line with the leg before it. */
export function inLine({before, seam}: Joint, ratio: number): number[] {
  return seam.map((z, j) => z + ratio * (z - before[j]));
}

export function joinedPatches({before, seam, after}: Joint, ratio: number): Surface[] {
  const nets = [
    [rowAt(-3, [0, 0.5, 0]), rowAt(-2, [0.2, 0.8, 0.3]), rowAt(-1, before), rowAt(0, seam)],
    [rowAt(0, seam), rowAt(ratio, after), rowAt(2.4, [0.3, 0.9, 0.2]), rowAt(3.3, [0, 0.5, 0])],
  ];
  return nets.map((points) => surface({degree: [3, 2], points}));
}

/** The largest angle between the two patches' normals along the seam, in degrees. */
export function creaseAngle([first, second]: readonly Surface[]): number {
  const angles = linspace(0, 1, 21).map((v) => {
    const [a, b] = [surfaceNormal(first, 1, v), surfaceNormal(second, 0, v)];
    return Math.atan2(norm(cross(a, b)), dot(a, b));
  });
  return (Math.max(...angles) * 180) / Math.PI;
}

/** The two patches with the legs that cross their seam. The rows in `free` can be dragged. */
export function jointScene(
  state: Joint & {camera: Camera; stripes: boolean},
  ratio: number,
  free: readonly Row[],
): Scene<Joint> {
  const patches = joinedPatches(state, ratio);
  const rows = {before: patches[0].points[2], seam: patches[1].points[0], after: patches[1].points[1]};
  const rowMarks = (row: Row): Marks<Joint> =>
    rows[row].map((at, j) => {
      const label = `${SYMBOLS[row]}_{${j}}`;
      const edit = (z: number) => ({[row]: state[row].with(j, z)});
      if (free.includes(row)) return heightHandle<Joint>(`${row}-${j}`, at, edit, {label});
      return point(at, {tone: "ink", size: 3, label});
    });
  const legs = (from: readonly Vec[]) => from.map((end, j) => [end, rows.seam[j]]);
  const finish = state.stripes ? "zebra" : "gloss";
  const marks = [
    patches.map((patch, i) =>
      shaded(patch, [24, 24], {finish, lines: [heldAt(patch, "u", [1 - i], {tone: "orange", width: 2.5}, 25)]}),
    ),
    line(rows.seam, {dash: "dashed"}),
    lines(legs(rows.before), {tone: "green", width: 2.5}),
    lines(legs(rows.after), {tone: "purple", width: 2.5}),
    (["after", "before", "seam"] as const).map(rowMarks),
  ];
  return {
    panels: [{x: [-4.2, 4.4], y: [-2.8, 2.6], center: [0, 0, 0.9], camera: state.camera, marks}],
    readouts: [{text: t`sharpest crease`, value: `${fixed(creaseAngle(patches), 1)}°`, tone: "orange"}],
  };
}
