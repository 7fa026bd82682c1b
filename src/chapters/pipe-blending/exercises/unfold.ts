import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {foldReadout, pipes, tubeWithFolds} from "../../../drawing/shapes/tube-marks.js";
import {tightestBend, tubeFolds} from "../../../geometry/blend/folds.js";
import {blendTube, type Tube} from "../../../geometry/blend/tube.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {type CameraState, pipePanel} from "../panels.js";
import {innerWeights, POINTS, roundBlend} from "../paper-example.js";
import {floorWithShadow} from "../pipe-marks.js";
import {INNER_WEIGHT_SLIDERS} from "../sliders.js";

interface State extends CameraState {
  weights: readonly number[];
}

/** Too large for equal inner weights, whatever their value. */
const UNFOLD_RADIUS = 1.55;
const SOLUTION = [1, 0.02, 0.001, 1];

function tubeOf({weights}: State): Tube {
  return blendTube(roundBlend(POINTS, weights, UNFOLD_RADIUS));
}

export const unfold = defineFigure<State>({
  id: "pipe-blending-unfold",
  title: t`Unfold this pipe`,
  caption: t`Two pipes of radius ${UNFOLD_RADIUS}. A red stretch folds.`,
  source: ["geometry/blend/folds.ts"],
  state: {weights: innerWeights(0.05), camera: {yaw: 100, pitch: 12}},
  controls: () => INNER_WEIGHT_SLIDERS,
  goal: {
    check(state) {
      const {t: at, radius} = tightestBend(tubeOf(state).spine);
      const solved = radius >= UNFOLD_RADIUS;
      const least = fixed(radius, 3);
      const [enough, tooTight] =
        at < 0.5
          ? [
              t`The tightest bend, near the first pipe, has radius ${least}, so nothing folds.`,
              t`The tightest bend, near the first pipe, has radius ${least}. It needs ${UNFOLD_RADIUS}.`,
            ]
          : [
              t`The tightest bend, near the second pipe, has radius ${least}, so nothing folds.`,
              t`The tightest bend, near the second pipe, has radius ${least}. It needs ${UNFOLD_RADIUS}.`,
            ];
      return {solved, feedback: solved ? enough : tooTight};
    },
    solution: () => ({weights: SOLUTION}),
  },
  scene(state) {
    const tube = tubeOf(state);
    const folds = tubeFolds(tube);
    const panel = pipePanel<State>("wide", state, [floorWithShadow(tube), tubeWithFolds(tube, folds), pipes(tube)]);
    return {panels: [{...panel, x: [-8, 8], y: [-5.1, 4.7]}], readouts: [foldReadout(folds)]};
  },
});

export const unfoldExercise: FigureExercise = {
  kind: "figure",
  id: "pipe-blending-unfold",
  title: t`Unfold this pipe`,
  figure: unfold,
  question: text`Find weights that take a pipe of radius ${UNFOLD_RADIUS} round this corner without a fold.`,
  hint: text`No pair of equal weights will do it. The two ends of this corner are not alike, so let the weights differ widely.`,
  solution: text`Take $w_2$ down to ${SOLUTION[2]}, and $w_1$ to about ${SOLUTION[1]}. The tightest bend is near the second pipe, and the small $w_2$ eases it to a radius of 1.58. With equal weights that radius never gets beyond 1.54.`,
};
