import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, label, line, path} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {heightHandle} from "../../../drawing/shapes/patch-marks.js";
import {ruledSurface} from "../../../geometry/construct/skin.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

interface State {
  /** The heights of each curve's control points. */
  heights: readonly (readonly number[])[];
  u: number;
  raised: boolean;
  camera: Camera;
}

const TONES = ["purple", "green"] as const;

function edgesOf({heights}: State) {
  return heights.map((row, side) => bezier(linspace(-3, 3, row.length).map((x, i) => [x, 4 * side - 2, row[i]])));
}

export const ruled = defineFigure<State>({
  id: "surfaces-ruled",
  title: t`A ruled surface`,
  caption: t`Straight lines join a cubic $P$ to a quadratic $Q$, at equal values of $u$. Raised to degree 3, the quadratic has four control points, the green rings, to pair with those of the cubic.`,
  source: ["geometry/construct/skin.ts", "geometry/construct/compatible-curves.ts"],
  state: {
    heights: [
      [0.2, 2, -0.5, 0.8],
      [0.4, 2.8, 0.4],
    ],
    u: 0.45,
    raised: false,
    camera: {yaw: 20, pitch: 34},
  },
  controls: () => [U_SLIDER, {kind: "toggle", key: "raised", text: t`show the surface’s net`}],
  shapes(state) {
    const [a, b] = edgesOf(state);
    return [ruledSurface(a, b)];
  },
  scene(state) {
    const {heights, u, raised, camera} = state;
    const edges = edgesOf(state);
    const s = ruledSurface(edges[0], edges[1]);
    const ends = edges.map((edge) => curvePoint(edge, u));
    const far = s.points.map((row) => row[1]);
    const marks = [
      shaded(s, [40, 8], {lines: [heldAt(s, "u", linspace(0, 1, 21), {tone: "blue", width: 1, opacity: 0.5}, 9)]}),
      edges.map((edge, side) => [line(edge.points, {dash: "dashed"}), path(edge, {tone: TONES[side]})]),
      raised && [
        [...s.points, far].map((leg) => line(leg, {tone: "blue", width: 2})),
        dots(far, {tone: "green", shape: "ring", size: 7}),
      ],
      line(ends, {tone: "orange", width: 3}),
      dots(ends, {tone: "orange"}),
      ends.map((at, side) => label(at, `${"PQ"[side]}(u)`, {tone: TONES[side], side: side ? "n" : "sw"})),
      edges.map(({points}, side) =>
        points.map((at, i) => {
          const edit = (z: number) => ({heights: heights.with(side, heights[side].with(i, z))});
          return heightHandle<State>(`point-${side}-${i}`, at, edit, {name: t`control point ${i} of $${"PQ"[side]}$`});
        }),
      ),
    ];
    return {panels: [{x: [-4.6, 4.6], y: [-2.9, 3], center: [0, 0, 1], camera, marks}]};
  },
});
