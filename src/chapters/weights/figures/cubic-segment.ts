import data from "../../../../data/weights.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path} from "../../../drawing/marks.js";
import {controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {rationalBasis} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../layout.js";

interface State extends WeightedPoints {
  u: number;
}

export const cubicSegment = defineFigure<State>({
  id: "weights-segment",
  title: t`Four control points make one segment`,
  caption: t`One segment of a uniform rational cubic. Each control point pulls on $P$, and the width of its band shows its rational basis function $R_i(u)$. The four values add up to 1.`,
  source: ["geometry/weights/uniform-cubic.ts", "geometry/basis.ts"],
  state: {points: data.reconstructed.fourPoints, weights: [4, 1, 1, 4], u: 0.3},
  controls: ({weights}) => weights.map((_, i) => weightSlider(`weights.${i}`, i)),
  shapes: (state) => [uniformCubic(state)],
  scene(state) {
    const c = uniformCubic(state);
    const at = curvePoint(c, state.u);
    const basis = rationalBasis(c, state.u);
    const bands = basis.map((value, i) => line([at, c.points[i]], {tone: "green", width: 24 * value, opacity: 0.35}));
    return {
      panels: [{...WINDOW, marks: [bands, path(c), controlPolygon(state, "d"), curveHandle(c, state.u, [0, 1], "P")]}],
      readouts: [
        {text: "$u$", value: fixed(state.u), tone: "orange"},
        ...basis.map((value, i) => ({text: `$R_{${i}}$`, value: fixed(value, 3)})),
      ],
    };
  },
});
