import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {triad} from "../../../drawing/marks.js";
import {axisPath, blendAxis} from "../../../geometry/blend/axis.js";
import {t} from "../../../i18n/t.js";
import {axisPanel, CAMERA, type PolygonState} from "../panels.js";
import {innerWeights, leastEdgeDistance, POINTS, roundBlend, WEIGHT_RECIPROCALS} from "../paper-example.js";
import {axisLine, draggablePolygon, floorGrid} from "../pipe-marks.js";

/** The five weights of Figure 1, each with its name and its line. */
export const FIVE_WEIGHTS = WEIGHT_RECIPROCALS.map((n, i) => ({
  omega: 1 / n,
  name: n === 1 ? "1" : `1/${n}`,
  tone: (["gold", "green", "teal", "purple", "blue"] as const)[i],
}));

export const fiveAxes = defineFigure<PolygonState>({
  id: "bai-1",
  title: t`Five weights, five axes`,
  caption: t`The axis for five values of $w_1 = w_2 = \\omega$, with $w_0 = w_3 = 1$.`,
  paper: {number: 1, data: "paper"},
  source: ["geometry/blend/axis.ts"],
  state: {points: POINTS, camera: CAMERA},
  shapes: ({points}) => FIVE_WEIGHTS.map(({omega}) => blendAxis(roundBlend(points, innerWeights(omega), 1))),
  scene(state) {
    const {points} = state;
    const legend = FIVE_WEIGHTS.map(({name, tone}, i) => ({
      text: `$\\omega = ${name}$`,
      tone,
      width: i === 4 ? 3 : 2,
      dash: (["dotted", "dashed", undefined, "dashed", undefined] as const)[i],
    }));
    const axes = FIVE_WEIGHTS.map(({omega}, i) => {
      const {text, ...style} = legend[i];
      return axisLine(axisPath({points, weights: innerWeights(omega)}), style);
    });
    return {
      panels: [
        {...axisPanel("wide", state, [floorGrid(0), triad([-1, -4, 0], 1), axes, draggablePolygon(state)]), legend},
      ],
      readouts: [
        {
          text: t`least distance to the line through $P_1$ and $P_2$`,
          value: FIVE_WEIGHTS.map(({omega}) => fixed(leastEdgeDistance(points, omega), 3)).join(", "),
        },
      ],
    };
  },
});
