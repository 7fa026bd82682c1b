import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, point} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {lineParameter, type Vec} from "../../../geometry/vector.js";
import {
  crossRatio,
  divisionRatio,
  type WeightLine,
  weightLine,
  withWeight,
} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../layout.js";
import {SEVEN_POINTS, sevenPointCurve, VARIED} from "../seven-point-curve.js";
import {weightHandle} from "../weight-handle.js";

interface State {
  points: readonly Vec[];
  weight: number;
  u: number;
}

const WEIGHTS = [0.02, 50] as const;
/** Nearer the ends of the curve, the weight has so little effect that m, n and P run together. */
const PARAMETERS = [0.6, 3.4] as const;
const FAINT_CURVE_WEIGHTS = [0.08, 0.2, 0.45, 7];

/** The points d₃, m, n and P, and how far along the line from m to d₃ the inner two lie. */
export function collinearPoints(state: State): {collinear: WeightLine; alpha: number; beta: number} {
  const collinear = weightLine(sevenPointCurve(state), VARIED, state.u);
  const [alpha, beta] = [collinear.n, collinear.p].map((at) => lineParameter(at, collinear.m, collinear.d));
  return {collinear, alpha, beta};
}

export const curveFamily = defineFigure<State>({
  id: "chen-1",
  title: t`One weight, one line`,
  caption: t`A family of curves that differ only in the weight $w_3$; the pale ones show a few more of its values. Their points at one parameter $u$ lie on a line through $d_3$. The point is at $m$ when $w_3 = 0$, at $n$ when $w_3 = 1$, and at $P$ for the slider’s weight.`,
  paper: {number: 1, data: "reconstructed"},
  source: ["geometry/weights/weight-line.ts"],
  state: {points: SEVEN_POINTS, weight: 2.5, u: 1.85},
  controls: () => [
    {...weightSlider("weight", VARIED, ...WEIGHTS), play: 6},
    {kind: "slider", key: "u", text: "$u$", min: PARAMETERS[0], max: PARAMETERS[1], tone: "orange"},
  ],
  shapes: (state) => [sevenPointCurve(state)],
  scene(state) {
    const c = sevenPointCurve(state);
    const member = (weight: number) => withWeight(c, VARIED, weight);
    const collinear = weightLine(c, VARIED, state.u);
    const {d, m, n, p} = collinear;
    const atWeightOne = {tone: "purple", width: 1.5} as const;
    const marks = [
      path(FAINT_CURVE_WEIGHTS.map(member), {tone: "blue", width: 1, opacity: 0.3}),
      path(member(0), BEFORE),
      path(member(1), atWeightOne),
      path(c),
      line([m, d], {tone: "green", width: 2}),
      controlPolygon(state, "d"),
      point(n, {label: "n", tone: "purple", side: "se"}),
      {...curveHandle(member(0), state.u, PARAMETERS, "m"), tone: "grey", side: "s"} as const,
      {...weightHandle(collinear, state.weight, WEIGHTS), side: "se"} as const,
    ];
    const legend = [
      {...BEFORE, text: "$w_3 = 0$"},
      {...atWeightOne, text: "$w_3 = 1$"},
      {tone: "blue", width: 2.5, text: `$w_3 = ${fixed(state.weight)}$`} as const,
    ];
    return {
      panels: [{...WINDOW, legend, marks}],
      readouts: [
        {text: "$|d_3 - n| / |n - m|$", value: fixed(divisionRatio(d, n, m), 3)},
        {text: "$|d_3 - P| / |P - m|$", value: fixed(divisionRatio(d, p, m), 3)},
        {text: t`cross-ratio`, value: fixed(crossRatio(collinear)), tone: "orange"},
      ],
    };
  },
});
