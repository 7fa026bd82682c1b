import {degreeSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, line, path} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {heightHandle} from "../../../drawing/shapes/patch-marks.js";
import {skinSurface} from "../../../geometry/construct/skin.js";
import {bezier, type Curve, curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {heldAt, shaded} from "../surface-marks.js";

interface State {
  heights: readonly number[];
  degree: number;
  polygons: boolean;
  camera: Camera;
}

const HALF_WIDTHS = [0.3, 1.2, 1.6, 1.5, 1];

/** Cubic arches. Such an arch reaches three quarters of the height of its inner control points. */
function ribsOf(heights: readonly number[]): Curve[] {
  return HALF_WIDTHS.map((half, j) =>
    bezier([1, 1, -1, -1].map((side, i) => [2 * j - 4, side * half, i === 1 || i === 2 ? heights[j] / 0.75 : 0])),
  );
}

const hullOf = ({heights, degree}: State) => skinSurface(ribsOf(heights), {degree, spacing: "uniform"});

export const skinning = defineFigure<State>({
  id: "surfaces-skinning",
  title: t`A skin over ribs`,
  caption: t`A boat’s hull, upside down, through five purple sections. Matching control points of the sections are interpolated, as the green curve shows for one set of them.`,
  source: ["geometry/construct/skin.ts"],
  state: {heights: [0.5, 1.3, 1.6, 1.4, 0.9], degree: 3, polygons: false, camera: {yaw: -28, pitch: 26}},
  controls: () => [
    degreeSlider(3, "degree", t`degree $l$ along the hull`),
    {kind: "toggle", key: "polygons", text: t`show control points`},
  ],
  shapes: (state) => [hullOf(state)],
  scene(state) {
    const {heights, degree, polygons, camera} = state;
    const [ribs, s] = [ribsOf(heights), hullOf(state)];
    const lines = [
      heldAt(s, "u", linspace(0, 1, 9), {tone: "blue", width: 1, opacity: 0.5}),
      heldAt(s, "v", linspace(0, 1, ribs.length), {tone: "purple", width: 3}),
    ];
    const matching = ribs.map(({points}) => points[2]);
    // A short upright line through each handle shows the way that it drags.
    const guides = ribs.map((rib, j) => [0, 0.5].map((rise) => curvePoint(rib, 0.5).with(2, heights[j] + rise)));
    const marks = [
      shaded(s, [24, 64], {lines}),
      guides.map((guide) => line(guide, {tone: "purple", dash: "dotted"})),
      polygons && [
        ribs.map(({points}) => [line(points.slice(1), {dash: "dashed"}), dots([points[1], points[3]], {size: 3})]),
        path(curve({degree, points: s.points[2], knots: s.knots[1]}), {tone: "green"}),
        dots(matching, {tone: "green", size: 5}),
      ],
      ribs.map((rib, j) =>
        heightHandle<State>(`rib-${j}`, curvePoint(rib, 0.5), (z) => ({heights: heights.with(j, Math.max(z, 0.2))}), {
          label: `P_{${j}}`,
          side: "ne",
          tone: "purple",
        }),
      ),
    ];
    return {panels: [{x: [-4.8, 4.8], y: [-2.4, 2.6], center: [0, 0, 0.8], camera, marks}]};
  },
});
