import {defineFigure, replaced} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, handle, label, line, lines, path, point} from "../../../drawing/marks.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {lift, liftAll} from "../../../geometry/homogeneous.js";
import {bezierPieces} from "../../../geometry/refine.js";
import {clamp, lineParameter, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

interface State {
  weights: readonly number[];
  form: string;
  camera: Camera;
}

const POINTS: Vec[] = [
  [-1.5, -0.6],
  [-0.9, 0.9],
  [0.1, -0.8],
  [0.9, 0.9],
  [1.5, -0.5],
];
const ORIGIN = [0, 0, 0];
const [LIGHTEST, HEAVIEST] = [0.4, 2.5];
const UNIT_PLANE = [
  [-2, -1.2, 1],
  [2, -1.2, 1],
  [2, 1.2, 1],
  [-2, 1.2, 1],
];

const nurbs = ({weights}: State): Curve => curve({degree: 2, points: POINTS, weights});

/** One stretch of the curve, in space and in the plane w = 1, with the rays that join their control points. */
function liftedAndProjected(stretch: Curve, dash?: "dashed"): Marks {
  const high = liftAll(stretch);
  const flat = stretch.points.map((at) => lift(at, 1));
  return [
    lines(
      high.map((at, i) => [ORIGIN, at[2] > 1 ? at : flat[i]]),
      {dash: "dotted"},
    ),
    line(flat),
    path(curve({...stretch, points: flat}), {dash}),
    dots(flat, {size: 3}),
    line(high, {tone: "purple", opacity: 0.6}),
    path(curve({degree: stretch.degree, knots: stretch.knots, points: high}), {tone: "purple", dash}),
  ];
}

export const nurbsPieces = defineFigure<State>({
  id: "offsets-projection",
  title: t`A NURBS curve is a chain of rational Bézier curves`,
  caption: t`The purple B-spline in space has the control points $D_i = (w_i d_i, w_i)$. Seen from $O$, it lines up exactly with the blue NURBS curve in the plane $w = 1$. So the two curves split into Bézier pieces at the same places.`,
  source: ["geometry/homogeneous.ts", "geometry/refine.ts"],
  state: {weights: [1.8, 2, 2.1, 1.8, 1.9], form: "nurbs", camera: {yaw: 8, pitch: 16}},
  controls: () => [
    {
      kind: "choice",
      key: "form",
      text: t`show`,
      options: [
        {value: "nurbs", text: t`one NURBS curve`},
        {value: "pieces", text: t`its Bézier pieces`},
      ],
    },
  ],
  shapes: (state) => [nurbs(state)],
  scene(state) {
    const whole = nurbs(state);
    const stretches = state.form === "pieces" ? bezierPieces(whole) : [whole];
    const withWeight = (i: number, weight: number) => ({
      weights: replaced(state.weights, i, clamp(weight, LIGHTEST, HEAVIEST)),
    });
    const marks = [
      line(UNIT_PLANE, {closed: true, tone: "faint", fill: "grey", fillOpacity: 0.1}),
      label(UNIT_PLANE[1], "w = 1", {tone: "grey", side: "se"}),
      stretches.map((stretch, i) => liftedAndProjected(stretch, i % 2 ? "dashed" : undefined)),
      stretches.slice(1).map((piece) => {
        const joint = [lift(piece.points[0], 1), liftAll(piece)[0]];
        return dots(joint, {tone: "orange", shape: "diamond"});
      }),
      point(ORIGIN, {label: "O", tone: "ink", side: "s"}),
      liftAll(whole).map((at, i) => {
        const ray = lift(POINTS[i], 1);
        return handle<State>({
          id: `weight-${i}`,
          at,
          label: `D_{${i}}`,
          tone: "purple",
          axis: ray,
          move: (to) => withWeight(i, lineParameter(to, ORIGIN, ray)),
          step: (direction) => withWeight(i, state.weights[i] + 0.05 * direction),
        });
      }),
    ];
    const list = ({weights}: Curve): string => `(${weights.map((weight) => fixed(weight)).join(", ")})`;
    return {
      panels: [{x: [-3.7, 3.7], y: [-1.8, 2], camera: state.camera, center: [0, 0, 1.4], marks}],
      readouts: stretches.map((stretch, i) => ({
        text: stretches.length > 1 ? t`weights of piece ${i + 1}` : t`weights`,
        value: list(stretch),
      })),
    };
  },
});
