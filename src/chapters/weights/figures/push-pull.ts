import data from "../../../../data/weights.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {lines} from "../../../drawing/marks.js";
import {BEFORE, beforeAndAfter, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {distance, extent, type Vec} from "../../../geometry/vector.js";
import {uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {WINDOW} from "../layout.js";

interface State {
  points: readonly Vec[];
  weight: number;
}

const [LOW, HIGH] = data.fromPaper.figure4Weights;

export const pushPull = defineFigure<State>({
  id: "chen-4",
  title: t`Push and pull`,
  caption: t`The curve for $w_3 = 0.2$, and for the slider’s value. The first three weights are 0.2, and the last two are 0.5. Each arrow joins two points with the same $u$, and lies on a line through $d_3$.`,
  paper: {number: 4, data: "reconstructed"},
  source: ["geometry/weights/weight-line.ts"],
  state: {points: data.reconstructed.sixPoints, weight: HIGH},
  controls: () => [{...weightSlider("weight", 3, 0.02, 5), play: 5}],
  scene(state) {
    const {points} = state;
    const [before, after] = [LOW, state.weight].map((weight) =>
      uniformCubic({points, weights: data.fromPaper.figure3Weights.with(3, weight)}),
    );
    const [from, to] = [before, after].map((c) => pointsAtEqualSteps(c, 1.4, 2.2, 5));
    // An arrow shorter than its own head would show no direction.
    const moves = from.map((at, i) => [at, to[i]]).filter(([a, b]) => distance(a, b) > extent(points) / 60);
    const marks = [
      lines(
        to.map((at) => [at, points[3]]),
        {tone: "green", dash: "dotted"},
      ),
      beforeAndAfter(before, after),
      lines(moves, {tone: "orange", width: 1.5, arrow: true}),
      controlPolygon(state, "d"),
    ];
    const legend = [
      {...BEFORE, text: `$w_3 = ${LOW}$`},
      {tone: "blue", width: 2.5, text: `$w_3 = ${fixed(state.weight)}$`} as const,
    ];
    const gaps = (i: number) => [before, after].map((c) => fixed(nearestPoint(c, points[i]).distance)).join(" → ");
    return {
      panels: [{...WINDOW, legend, marks}],
      readouts: [3, 2].map((i) => ({text: t`distance from $d_{${i}}$`, value: gaps(i)})),
    };
  },
});
