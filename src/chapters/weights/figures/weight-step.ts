import data from "../../../../data/weights.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots} from "../../../drawing/marks.js";
import {BEFORE, beforeAndAfter, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import type {Vec} from "../../../geometry/vector.js";
import {uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {WINDOW} from "../layout.js";

interface State {
  points: readonly Vec[];
  /** The weight of each of the last three points. */
  later: number;
}

const WEIGHTS = data.fromPaper.figure3Weights;

export const weightStep = defineFigure<State>({
  id: "chen-3",
  title: t`A step in the weights`,
  caption: t`Six control points. The first three have weight 0.2, and the slider sets the weight of the last three. The dots mark the ends of the segments. All three segments move, and the curve’s two ends stay where they were.`,
  paper: {number: 3, data: "reconstructed"},
  source: ["geometry/weights/uniform-cubic.ts"],
  state: {points: data.reconstructed.sixPoints, later: WEIGHTS[3]},
  controls: () => [{...weightSlider("later", 3, 0.02, 2), text: "$w_3 = w_4 = w_5$"}],
  scene(state) {
    const [before, after] = [WEIGHTS[0], state.later].map((later) =>
      uniformCubic({points: state.points, weights: WEIGHTS.map((weight, i) => (i < 3 ? weight : later))}),
    );
    const marks = [
      beforeAndAfter(before, after),
      dots(pointsAtEqualSteps(before, 0, 3, 4), {tone: "grey", shape: "ring"}),
      dots(pointsAtEqualSteps(after, 0, 3, 4), {tone: "blue"}),
      controlPolygon(state, "d"),
    ];
    const legend = [
      {...BEFORE, text: t`all weights ${WEIGHTS[0]}`},
      {tone: "blue", width: 2.5, text: `$w_3 = w_4 = w_5 = ${fixed(state.later)}$`} as const,
    ];
    return {
      panels: [{...WINDOW, legend, marks}],
      readouts: [{text: "$w_3 / w_2$", value: fixed(state.later / WEIGHTS[2]), tone: "orange"}],
    };
  },
});
