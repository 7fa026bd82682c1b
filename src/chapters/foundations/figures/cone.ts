import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle, label, line, lines, path, point} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {lift} from "../../../geometry/homogeneous.js";
import {clamp, lineParameter, linspace, norm, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CIRCLE_WEIGHTS, CORNER, coneRing, cornerArc, liftedArc, ORIGIN, PLANE} from "../corner-arc.js";

interface State {
  weights: readonly number[];
  u: number;
  camera: Camera;
}

const [LIGHTEST, HEAVIEST] = [0.3, 2.4];

function coneMarks({weights, u}: State): Marks<State> {
  const lifted = liftedArc(weights);
  const flat = CORNER.map((at) => lift(at, 1));
  // A ray runs to the curve or to the plane, whichever is further from O.
  const rayEnd = (at: Vec) => (at[2] > 1 ? at : at.map((x) => x / at[2]));
  const weigh = (i: number, weight: number) => ({weights: replaced(weights, i, clamp(weight, LIGHTEST, HEAVIEST))});
  return [
    line(PLANE, {closed: true, tone: "faint", fill: "grey", fillOpacity: 0.1}),
    label(PLANE[1], "w = 1", {tone: "grey", side: "s"}),
    lines([coneRing(2), ...coneRing(2, 13).map((rim) => [ORIGIN, rim])], {tone: "faint"}),
    line(coneRing(1), BEFORE),
    lines(
      flat.map((at) => [ORIGIN, at.map((x) => x * HEAVIEST)]),
      {dash: "dotted"},
    ),
    lines(
      linspace(0, 1, 9).map((t) => [ORIGIN, rayEnd(curvePoint(lifted, t))]),
      {tone: "green", opacity: 0.2},
    ),
    line(flat),
    flat.map((at, i) => point(at, {tone: "ink", size: 3, label: `d_{${i}}`, side: i === 0 ? "sw" : "se"})),
    path(bezier(flat, weights)),
    line(lifted.points, {tone: "purple", opacity: 0.6}),
    path(lifted, {tone: "purple"}),
    line([ORIGIN, rayEnd(curvePoint(lifted, u))], {tone: "orange", width: 1.5}),
    point(lift(curvePoint(cornerArc(weights), u), 1), {tone: "orange", label: "P"}),
    point(curvePoint(lifted, u), {tone: "purple", shape: "ring", label: "Q"}),
    point(ORIGIN, {tone: "ink", label: "O", side: "w"}),
    lifted.points.map((at, i) =>
      handle<State>({
        id: `weight-${i}`,
        at,
        label: `D_{${i}}`,
        name: t`the weight of $D_${i}$`,
        tone: "purple",
        axis: flat[i],
        move: (to) => weigh(i, lineParameter(to, ORIGIN, flat[i])),
        step: (direction) => weigh(i, weights[i] + 0.05 * direction),
        typed: {value: weights[i], set: (weight) => weigh(i, weight)},
      }),
    ),
  ];
}

export const cone = defineFigure<State>({
  id: "foundations-lift",
  title: t`A circle is a parabola in perspective`,
  caption: t`The weight $w_i$ slides the point $D_i$ along the ray from $O$ through $d_i$. The purple parabola on those points, seen from $O$, covers the blue rational curve in the plane $w = 1$. That curve is a circle when the parabola lies on the faint cone.`,
  source: ["geometry/homogeneous.ts"],
  state: {weights: CIRCLE_WEIGHTS, u: 0.25, camera: {yaw: 130, pitch: 13}},
  controls: () => [U_SLIDER, {kind: "button", text: t`Make a circle`, apply: () => ({weights: CIRCLE_WEIGHTS})}],
  shapes: ({weights}) => [cornerArc(weights)],
  scene(state) {
    return {
      panels: [{x: [-2.35, 2.35], y: [-1.35, 1.5], camera: state.camera, center: [0, 0, 1.2], marks: coneMarks(state)}],
      readouts: [
        {text: "$w_0, w_1, w_2$", value: state.weights.map((w) => fixed(w)).join(", "), tone: "purple"},
        {
          text: t`distance of $P$ from the centre`,
          value: fixed(norm(curvePoint(cornerArc(state.weights), state.u)), 4),
          tone: "orange",
        },
      ],
    };
  },
});
