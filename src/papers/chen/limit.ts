import {defineFigure} from "../../drawing/figure.js";
import {brief} from "../../drawing/format.js";
import {dots, label, line, lines, path} from "../../drawing/marks.js";
import type {Marks} from "../../drawing/scene.js";
import {linspace, type Vec} from "../../geometry/vector.js";
import {rationalBasis} from "../../geometry/weights/weight-line.js";
import {polygon, steps, WINDOW} from "./parts.js";
import {PULLED, pulledCurve, SEVEN_POINTS} from "./pulled.js";

interface State {
  points: readonly Vec[];
  /** W / (1 + W), which brings the weights from zero to infinity into [0, 1]. */
  dial: number;
}

const DOTS = 25;
const GRAPH = linspace(0, 4, 121);

function finite(points: readonly Vec[], weight: number): [Marks, Marks] {
  const c = pulledCurve({points, weight});
  const shares = GRAPH.map((u) => rationalBasis(c, u));
  const graphs = points.map((_, i) => GRAPH.map((u, k) => [u, shares[k][i]]));
  return [
    [path(c), dots(steps(c, 0, 4, DOTS), {tone: "orange", size: 3})],
    [
      lines(graphs.toSpliced(PULLED, 1)),
      line(graphs[PULLED], {tone: "orange", width: 2.5}),
      label(graphs[PULLED][(GRAPH.length - 1) / 2], "R_3", {tone: "orange", side: "n"}),
    ],
  ];
}

/** Every inner point has reached the control point, and the track has closed up on two straight lines. */
function infinite(points: readonly Vec[]): [Marks, Marks] {
  const [start, end] = steps(pulledCurve({points, weight: 1}), 0, 4, 2);
  const track = [start, points[PULLED], end];
  const plateau = [0, 4].map((u) => [u, 1]);
  return [
    [line(track, {tone: "blue", width: 2.5, dash: "dashed"}), dots(track, {tone: "orange", size: 3})],
    [line(plateau, {tone: "orange", width: 2.5}), label([2, 1], "R_3", {tone: "orange", side: "n"})],
  ];
}

export const limit = defineFigure<State>({
  id: "weights-limit",
  title: "From zero to infinity",
  caption:
    "The curve, with dots at equal steps of $u$, and the share $R_j(u)$ of each control point. As $W_3$ grows, $R_3$ takes over and the dots crowd toward $d_3$.",
  source: ["geometry/weights/weight-line.ts"],
  state: {points: SEVEN_POINTS, dial: 0.8},
  controls: () => [{kind: "slider", key: "dial", text: "$W_3 / (1 + W_3)$", min: 0, max: 1, tone: "orange", play: 6}],
  scene(state) {
    const weight = state.dial / (1 - state.dial);
    const atLimit = state.dial === 1;
    const [track, graphs] = atLimit ? infinite(state.points) : finite(state.points, weight);
    return {
      panels: [
        {x: [-0.5, 10.5], y: [WINDOW.y[0] - 0.4, WINDOW.y[1] + 0.4], marks: [track, polygon(state, "d")]},
        {x: [0, 4], y: [0, 1.2], aspect: 1.7, axes: {x: "u", y: "R_j"}, marks: graphs},
      ],
      readouts: [{text: "$W_3$", value: brief(weight), tone: "orange"}],
      message: atLimit ? "In the limit, every point but the two ends sits on $d_3$." : undefined,
    };
  },
});
