import {defineFigure} from "../../../drawing/figure.js";
import {brief, fixed} from "../../../drawing/format.js";
import {handle, line, lines, path, point} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import type {Curve} from "../../../geometry/curve.js";
import {cross2d, subtract, type Vec} from "../../../geometry/vector.js";
import {weightLine, withWeight} from "../../../geometry/weights/weight-line.js";
import {weightThroughPoint} from "../../../geometry/weights/weight-through-point.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {WINDOW} from "../layout.js";
import {SEVEN_POINTS, sevenPointCurve, VARIED} from "../seven-point-curve.js";

interface State {
  points: readonly Vec[];
  target: Vec;
}

/** The fan from the control point to the curve of weight zero. Its triangles all turn one way, so overlaps stay filled. */
function reachableRegion(atWeightZero: Curve): Vec[][] {
  const d = atWeightZero.points[VARIED];
  const rim = pointsAtEqualSteps(atWeightZero, 0, 4, 41);
  return rim.slice(1).map((b, i) => {
    const a = rim[i];
    return cross2d(subtract(a, d), subtract(b, d)) > 0 ? [d, a, b] : [d, b, a];
  });
}

export const solveForWeight = defineFigure<State>({
  id: "weights-design",
  title: t`Solving for the weight`,
  caption: t`The curve is made to pass through $P$ by its weight $w_3$ alone. The line from $d_3$ through $P$ finds $m$, and the cross-ratio gives the weight. A positive weight can reach any point of the shaded region.`,
  source: ["geometry/weights/weight-through-point.ts", "geometry/weights/weight-line.ts"],
  state: {points: SEVEN_POINTS, target: [6.2, 2.7]},
  scene(state) {
    const atWeightZero = sevenPointCurve({...state, weight: 0});
    const answer = weightThroughPoint(atWeightZero, VARIED, state.target);
    const solved = answer && withWeight(atWeightZero, VARIED, answer.weight);
    const collinear = answer && weightLine(atWeightZero, VARIED, answer.u);
    const marks = [
      lines(reachableRegion(atWeightZero), {closed: true, width: 0, fill: "green", fillOpacity: 0.1}),
      path(atWeightZero, BEFORE),
      solved && path(solved),
      collinear && [
        line([collinear.m, collinear.d], {tone: "green", width: 2}),
        point(collinear.m, {label: "m", tone: "grey", side: "s"}),
        point(collinear.n, {label: "n", tone: "purple", side: "w"}),
      ],
      controlPolygon(state, "d"),
      handle<State>({id: "p", at: state.target, label: "P", tone: "orange", move: (target) => ({target})}),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: "$u$", value: answer ? fixed(answer.u) : t`none`},
        {text: "$w_3$", value: answer ? brief(answer.weight) : t`none`, tone: "orange"},
      ],
      message: answer ? undefined : t`No positive weight reaches $P$. Move it well inside the shaded region.`,
    };
  },
});
