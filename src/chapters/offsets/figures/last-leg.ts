import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {dots, line, path, point} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {construct} from "../../../geometry/offset/pointwise.js";
import {addScaled, norm, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {curvatureCrossings, curvatureSamples} from "../curvature-samples.js";
import {curveOf, EXAMPLES, WINDOW} from "../examples.js";
import {levelPolygons, NO_NORMAL_MESSAGE} from "../offset-marks.js";

interface State {
  points: readonly Vec[];
  weights: readonly number[];
  u: number;
}

/** Half the length of the drawn tangent line. */
const HALF_LENGTH = 2.6;

export const lastLeg = defineFigure<State>({
  id: "offsets-tangent",
  title: t`The last leg is the tangent`,
  caption: t`The last leg of the construction, and its dashed continuation. It is the tangent everywhere, even at the inflection, where the curve crosses from one side of it to the other.`,
  source: ["geometry/offset/pointwise.ts"],
  state: {...EXAMPLES.wave, u: 0.24},
  controls(state) {
    const toInflection = () => {
      const c = curveOf(state);
      return {u: curvatureCrossings(c, curvatureSamples(c), 0)[0]?.u ?? state.u};
    };
    return [U_SLIDER, {kind: "button", text: t`Go to the inflection`, apply: toInflection}];
  },
  shapes: (state) => [curveOf(state)],
  scene(state) {
    const c = curveOf(state);
    const at = construct(c, state.u);
    const ends = [-HALF_LENGTH, HALF_LENGTH].map((step) => addScaled(at.point, unit(at.derivative), step));
    const marks = [
      line(ends, {tone: "green", dash: "dashed"}),
      path(c),
      levelPolygons(at.levels.map(({points}) => points)),
      dots(at.levels[1].points, {tone: "green", size: 3}),
      at.leg.map((end, i) => point(end, {tone: "green", label: "ab"[i], side: i === 0 ? "nw" : "ne"})),
      curveHandle(c, state.u, [0, 1], "P"),
      controlPolygon(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: t`$P'$ from the last leg`, value: coordinates(at.derivative, 3), tone: "green"},
        {text: t`by the quotient rule`, value: coordinates(curveDerivatives(c, state.u, 1)[1], 3)},
      ],
      message: norm(at.normal) > 0 ? undefined : NO_NORMAL_MESSAGE,
    };
  },
});
