import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, line, path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {rationalBasis} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {WINDOW} from "../layout.js";
import {SEVEN_POINTS, sevenPointCurve, VARIED} from "../seven-point-curve.js";

interface State {
  points: readonly Vec[];
  /** w / (1 + w), which brings the weights from zero to infinity into [0, 1]. */
  dial: number;
}

/** Large enough that a graph of the rational basis functions cannot be told from its limit. */
const NEARLY_INFINITE = 1e12;

/** The rational basis functions Rⱼ(u), sampled along the curve. */
export function rationalBasisSamples({points, dial}: State): {u: number; j: number; value: number}[] {
  const c = sevenPointCurve({points, weight: Math.min(dial / (1 - dial), NEARLY_INFINITE)});
  return linspace(0, 4, 65).flatMap((u) => rationalBasis(c, u).map((value, j) => ({u, j, value})));
}

export const zeroToInfinity = defineFigure<State>({
  id: "weights-limit",
  title: t`From zero to infinity`,
  caption: t`The curve, with dots at equal steps of $u$. As $w_3$ grows without bound, the dots crowd into $d_3$.`,
  source: ["geometry/weights/weight-line.ts"],
  state: {points: SEVEN_POINTS, dial: 0.85},
  controls: () => [{kind: "slider", key: "dial", text: "$w_3 / (1 + w_3)$", min: 0, max: 1, tone: "orange", play: 6}],
  scene(state) {
    const {points, dial} = state;
    const weight = dial / (1 - dial);
    const atLimit = dial === 1;
    // The ends do not depend on the weight, so any curve of the family gives those of the limit.
    const c = sevenPointCurve({points, weight: atLimit ? 1 : weight});
    const samples = atLimit
      ? pointsAtEqualSteps(c, 0, 4, 2).toSpliced(1, 0, points[VARIED])
      : pointsAtEqualSteps(c, 0, 4, 25);
    const track = atLimit ? line(samples, {tone: "blue", width: 2.5, dash: "dashed"}) : path(c);
    return {
      panels: [{...WINDOW, marks: [track, dots(samples, {tone: "orange", size: 3.5}), controlPolygon(state, "d")]}],
      readouts: [{text: "$w_3$", value: brief(weight), tone: "orange"}],
      message: atLimit ? t`In the limit, every point but the two ends sits on $d_3$.` : undefined,
    };
  },
});
