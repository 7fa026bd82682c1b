import {K_SLIDER, weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, path} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {rbAsBezier, rbWeights} from "../../../geometry/rb/rb-curve.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";
import {WINDOW} from "../layout.js";
import {EXAMPLE_K, EXAMPLE_POINTS} from "../paper-examples.js";

export const weightedCurve = defineFigure({
  id: "rb-curves-weights",
  title: t`Weighted RB curves`,
  caption: t`The dots are points of the weighted RB curve. The rings are points of the rational Bézier curve with weights $(1+k)^i w_i$, at the same $u$. The dashed curve has all weights 1.`,
  source: ["geometry/rb/rb-curve.ts", "geometry/curve-evaluate.ts"],
  state: {points: EXAMPLE_POINTS, weights: [1, 3, 1, 1], k: EXAMPLE_K},
  controls: () => [
    ...EXAMPLE_POINTS.map((_, i) => ({...weightSlider(`weights.${i}`, i, 0.2, 5), tone: undefined})),
    K_SLIDER,
  ],
  shapes: (state) => [rbAsBezier(state)],
  scene(state) {
    const c = rbAsBezier(state);
    const rings = linspace(0.1, 0.9, 9).map((u) => curvePoint(c, u));
    const marks = [
      path(bezier(state.points), BEFORE),
      path(c),
      dots(rings, {tone: "purple", shape: "ring", size: 7}),
      equalStepDots(state),
      controlPolygon(state, "d"),
    ];
    const value = rbWeights(state)
      .map((weight) => brief(weight))
      .join(", ");
    return {panels: [{...WINDOW, marks}], readouts: [{text: "$(1+k)^i w_i$", value, tone: "purple"}]};
  },
});
