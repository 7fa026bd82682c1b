import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, lines, path, point} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {curvature} from "../../../geometry/curvature.js";
import {liftAll, project} from "../../../geometry/homogeneous.js";
import {
  add,
  addScaled,
  clamp,
  distance,
  dot,
  lerp,
  linspace,
  scale,
  subtract,
  turnLeft,
  unit,
  type Vec,
} from "../../../geometry/vector.js";
import {circleWeight, conicArc, conicKind} from "../../../geometry/weights/conic.js";
import {weightLine} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../layout.js";
import {weightHandle} from "../weight-handle.js";

interface ConicState {
  points: readonly Vec[];
  weight: number;
}

const WEIGHTS = [0.1, 10] as const;
const KIND_NAMES = {
  line: t`line`,
  circle: t`circle`,
  ellipse: t`ellipse`,
  parabola: t`parabola`,
  hyperbola: t`hyperbola`,
};

/** The size of the curvature along the arc. Empty for a flat triangle, whose arc may halt and turn back. */
export function conicCurvatures(state: ConicState): {u: number; curvature: number}[] {
  if (conicKind(state.points, state.weight) === "line") return [];
  const arc = conicArc(state);
  return linspace(0, 1, 61).map((u) => ({u, curvature: Math.abs(curvature(arc, u))}));
}

/** The rest of the conic is the arc of weight −w. It breaks into runs where it passes through infinity. */
function restOfConic({points, weight}: ConicState): Vec[][] {
  const rows = liftAll({points, weights: [1, -weight, 1]});
  const runs: Vec[][] = [[]];
  let previous = 1;
  for (const u of linspace(0, 1, 241)) {
    const lifted = bernsteinBasis(2, u)
      .map((value, i) => scale(rows[i], value))
      .reduce(add);
    if (lifted[2] * previous <= 0) runs.push([]);
    // A point with a smaller denominator lies far outside the picture.
    if (Math.abs(lifted[2]) > 1e-3) runs[runs.length - 1].push(project(lifted));
    previous = lifted[2];
  }
  return runs.filter((run) => run.length > 1);
}

/** The nearest triangle with equal legs, of at least a sixth of its base in height, and its circle's weight. */
function nearestCircularArc([a, b, c]: readonly Vec[]): ConicState {
  const middle = lerp(a, c, 0.5);
  const up = unit(turnLeft(subtract(c, a)));
  const height = dot(subtract(b, middle), up);
  const base = distance(a, c);
  const points = [a, addScaled(middle, up, (height < 0 ? -1 : 1) * clamp(Math.abs(height), base / 6, 4 * base)), c];
  return {points, weight: base > 0 ? circleWeight(points) : 1};
}

export const conics = defineFigure<ConicState>({
  id: "weights-conics",
  title: t`Every conic from one weight`,
  caption: t`A quadratic Bézier arc with weights $1, w_1, 1$, and the rest of the conic that it lies on. The weight decides whether that is an ellipse, a parabola or a hyperbola.`,
  source: ["geometry/weights/conic.ts"],
  state: {
    points: [
      [4.4, 1.3],
      [2.2, 3.6],
      [4.9, 4.8],
    ],
    weight: 0.65,
  },
  controls: ({points}) => [
    {...weightSlider("weight", 1, ...WEIGHTS), play: 8},
    {kind: "button", text: t`Parabola`, apply: () => ({weight: 1})},
    {kind: "button", text: t`Circle`, apply: () => nearestCircularArc(points)},
  ],
  shapes: (state) => [conicArc(state)],
  scene(state) {
    const arc = conicArc(state);
    const kind = conicKind(state.points, state.weight);
    const collinear = kind === "line" ? undefined : weightLine(arc, 1, 0.5);
    const marks = [
      collinear && [
        lines(restOfConic(state), {tone: "purple", width: 1.5, dash: "dashed"}),
        line([state.points[0], state.points[2]], {dash: "dotted"}),
        line([collinear.m, collinear.d], {tone: "green", width: 1.5}),
        point(collinear.m, {label: "m", tone: "grey", side: "e"}),
      ],
      path(arc),
      controlPolygon(state, "d"),
      collinear && weightHandle(collinear, state.weight, WEIGHTS),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: "$w_1$", value: fixed(state.weight, 4), tone: "orange"},
        {text: t`conic`, value: KIND_NAMES[kind], tone: "blue"},
      ],
      message: collinear ? undefined : t`The three points are in line, so the arc is straight.`,
    };
  },
});
