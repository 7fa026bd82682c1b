import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {foldReadout, pipes, tubeWithFolds} from "../../../drawing/shapes/tube-marks.js";
import {tightestBend, tubeFolds} from "../../../geometry/blend/folds.js";
import {blendTube} from "../../../geometry/blend/tube.js";
import {t} from "../../../i18n/t.js";
import {CAMERA, type PolygonState, pipePanel} from "../panels.js";
import {EXAMPLE_WEIGHTS, POINTS, roundBlend} from "../paper-example.js";
import {draggablePolygon, floorWithShadow} from "../pipe-marks.js";
import {INNER_WEIGHT_SLIDERS, radiusSlider} from "../sliders.js";

interface State extends PolygonState {
  weights: readonly number[];
  radius: number;
}

export const joinedPipes = defineFigure<State>({
  id: "pipe-blending-joined",
  title: t`Two skew pipes, joined`,
  caption: t`Two steel pipes, and the blue tube that joins them. Wherever the tube passes through itself, it turns red.`,
  source: ["geometry/blend/axis.ts", "geometry/blend/tube.ts"],
  state: {points: POINTS, weights: EXAMPLE_WEIGHTS, radius: 0.8, camera: {...CAMERA, yaw: 70}},
  controls: () => [...INNER_WEIGHT_SLIDERS, radiusSlider("radius", t`pipe radius $r$`)],
  shapes: ({points, weights, radius}) => [roundBlend(points, weights, radius)],
  scene(state) {
    const tube = blendTube(roundBlend(state.points, state.weights, state.radius));
    const folds = tubeFolds(tube);
    return {
      panels: [
        pipePanel("wide", state, [
          floorWithShadow(tube, state.points),
          tubeWithFolds(tube, folds),
          pipes(tube),
          draggablePolygon(state, {tone: "ink"}),
        ]),
      ],
      readouts: [
        {text: t`arc length`, value: fixed(tube.spine.length, 3), tone: "blue"},
        {text: t`least radius of curvature`, value: fixed(tightestBend(tube.spine).radius, 3), tone: "teal"},
        foldReadout(folds),
      ],
    };
  },
});
