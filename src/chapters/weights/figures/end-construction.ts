import data from "../../../../data/weights.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {arrow, line, path, point} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import type {WeightedPoints} from "../../../geometry/homogeneous.js";
import {addScaled} from "../../../geometry/vector.js";
import {joint, uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../layout.js";

interface State extends WeightedPoints {
  step: number;
}

const STEPS = [t`1. Cut the legs`, t`2. Find the ends`, t`3. Add the tangents`, t`4. Draw the curve`];
/** Whole derivatives would leave the picture. */
const ARROW_SCALE = 1 / 4;
const CUT_SIDES = [
  ["se", "n"],
  ["n", "sw"],
] as const;

export const endConstruction = defineFigure<State>({
  id: "chen-2",
  title: t`Ends and tangents by weighted averages`,
  caption: t`The $\\oplus$ construction. Weighted averages cut the legs at four points. Averaging those in pairs gives the segment’s ends, and the lines that join them are its tangents. The arrows show a quarter of each derivative.`,
  paper: {number: 2, data: "reconstructed"},
  source: ["geometry/weights/uniform-cubic.ts", "geometry/homogeneous.ts"],
  state: {points: data.reconstructed.fourPoints, weights: [2, 1, 1, 2], step: STEPS.length},
  controls: ({weights}) => [
    {kind: "choice", key: "step", text: t`step`, options: STEPS.map((text, i) => ({value: i + 1, text}))},
    ...weights.map((_, i) => weightSlider(`weights.${i}`, i)),
  ],
  scene(state) {
    const c = uniformCubic(state);
    const joints = [0, 1].map((j) => joint(c, j));
    const built = joints.map(({before, point: end, after, derivative}, j) => [
      state.step >= 2 && line([before, after], {tone: "green", width: 1.5}),
      state.step >= 3 && arrow(end, addScaled(end, derivative, ARROW_SCALE), {tone: "green", width: 2.5}),
      point(before, {label: `d_{${j}} \\oplus 2d_{${j + 1}}`, tone: "green", side: CUT_SIDES[j][0]}),
      point(after, {label: `2d_{${j + 1}} \\oplus d_{${j + 2}}`, tone: "green", side: CUT_SIDES[j][1]}),
      state.step >= 2 && point(end, {label: `P(${j})`, tone: "blue", side: j === 0 ? "se" : "sw"}),
    ]);
    return {
      panels: [{...WINDOW, marks: [state.step >= 4 && path(c), built, controlPolygon(state, "d")]}],
      readouts: joints.map(({point: end}, j) => ({
        text: `$P(${j})$`,
        value: state.step >= 2 ? coordinates(end) : "?",
        tone: "blue",
      })),
    };
  },
});
