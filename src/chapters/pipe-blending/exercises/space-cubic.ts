// What the two programs share: a cubic Bézier curve in space, its picture, and the helpers that the reader is given.

import {line, path, pointHandles} from "../../../drawing/marks.js";
import type {Marks, Panel} from "../../../drawing/scene.js";
import {bezier} from "../../../geometry/curve.js";
import {add, type Vec} from "../../../geometry/vector.js";
import type {Random} from "../../claim.js";
import {code, roundRandom} from "../../exercise.js";
import {axisPanel, type PolygonState} from "../panels.js";
import {POINTS} from "../paper-example.js";
import {floorGrid} from "../pipe-marks.js";

export const FLAT_S_BEND: readonly Vec[] = [
  [3, -3, 0],
  [3, 1, 0],
  [0, 0, 0],
  [0, 4, 0],
];

/** The example's four points, each moved by at most 1 in each coordinate. */
export function randomCubic(random: Random): Vec[] {
  return POINTS.map((at) =>
    add(at, [roundRandom(random, -1, 1), roundRandom(random, -1, 1), roundRandom(random, 0, 0.5, 0.5)]),
  );
}

export function cubicPanel<State extends PolygonState>(state: State, marks: Marks<State>): Panel<State> {
  const {points} = state;
  const all = [floorGrid(0), line(points), path(bezier(points)), marks, pointHandles(state, "b")];
  return {...axisPanel<State>("wide", state, all), x: [-6.8, 6.8], y: [-4, 4.3]};
}

export const HELPERS = code`
  // The point P(u), its velocity P′ and its acceleration P″.
  function derivatives(points, u) {
    // Makes s · p + t · q from each two neighbours, p and q.
    const mix = (s, t) => (row) => row.slice(1).map((q, i) =>
      q.map((x, c) => s * row[i][c] + t * x));
    const cut = mix(1 - u, u);
    const first = mix(-3, 3)(points);
    const second = mix(-2, 2)(first);
    return [cut(cut(cut(points)))[0], cut(cut(first))[0], cut(second)[0]];
  }

  // The vector p + factor · q.
  function addScaled(p, q, factor) {
    return p.map((x, c) => x + factor * q[c]);
  }

  function dot(p, q) {
    return p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
  }

  function unit(p) {
    return p.map((x) => x / Math.hypot(...p));
  }
`;
