import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, point, trace} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {CORNER, cornerArc, middleWeightSlider} from "../corner-arc.js";

function conicName(weight: number): string {
  // Only rounding may part the weight from cos 45°.
  if (Math.abs(weight - Math.SQRT1_2) < 1e-12) return t`a circle`;
  return weight < 1 ? t`an ellipse` : weight === 1 ? t`a parabola` : t`a hyperbola`;
}

export const conic = defineFigure<{weight: number}>({
  id: "foundations-conic",
  title: t`One weight makes a circle`,
  caption: t`A rational quadratic with the weights 1, $w_1$ and 1, on three corners of a square. The dashed curve is a quarter of the circle of radius 1 round the cross.`,
  source: ["geometry/curve-evaluate.ts"],
  state: {weight: 1},
  controls: () => [
    middleWeightSlider(0.1, 10),
    {kind: "button", text: t`Make a circle`, apply: () => ({weight: Math.SQRT1_2})},
  ],
  shapes: ({weight}) => [cornerArc([1, weight, 1])],
  scene({weight}) {
    const arc = cornerArc([1, weight, 1]);
    const marks = [
      line([CORNER[0], [0, 0], CORNER[2]], {tone: "faint"}),
      trace((angle) => [Math.cos(angle), Math.sin(angle)], [0, Math.PI / 2], BEFORE),
      point([0, 0], {tone: "grey", shape: "cross"}),
      line(CORNER),
      path(arc),
      CORNER.map((at, i) => point(at, {tone: "ink", label: `d_{${i}}`, side: i === 0 ? "e" : "ne"})),
    ];
    return {
      tallest: 320,
      panels: [{x: [-0.4, 1.4], y: [-0.15, 1.2], marks}],
      readouts: [
        {text: t`an arc of`, value: conicName(weight), tone: "blue"},
        {text: t`distance of its middle from the centre`, value: fixed(norm(curvePoint(arc, 0.5)), 4)},
      ],
    };
  },
});
