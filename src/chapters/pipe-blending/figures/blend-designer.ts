import {turnSlider} from "../../../drawing/controls.js";
import {defineFigure, type Saver} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {foldReadout, pipes, tubeWithFolds, zebraTube} from "../../../drawing/shapes/tube-marks.js";
import {bestWeights} from "../../../geometry/blend/best-weights.js";
import {type OvalPipes, ovalBlend, sectionTwist} from "../../../geometry/blend/elliptical-pipes.js";
import {tightestBend, tubeFolds} from "../../../geometry/blend/folds.js";
import {blendTube} from "../../../geometry/blend/tube.js";
import {t} from "../../../i18n/t.js";
import {formatDegrees} from "../angles.js";
import {CAMERA, type PolygonState, pipePanel} from "../panels.js";
import {innerWeights, POINTS} from "../paper-example.js";
import {draggablePolygon, floorWithShadow} from "../pipe-marks.js";
import {INNER_WEIGHT_SLIDERS, radiusSlider} from "../sliders.js";

interface State extends PolygonState, OvalPipes {
  continuity: 1 | 2;
  zebra: boolean;
}

function saver(state: State, format: "stl" | "obj" | "step"): Saver {
  return {
    kind: "save",
    text: t`Save as ${format.toUpperCase()}`,
    filename: `blend.${format}`,
    write: async () => (await import("../../../formats/write.js")).writeShapes(format, [ovalBlend(state)]),
  };
}

export const blendDesigner = defineFigure<State>({
  id: "pipe-blending-workshop",
  title: t`Design a blend`,
  caption: t`Two elliptical pipes, placed and turned as you like, and the blend between them.`,
  source: ["geometry/blend/best-weights.ts", "geometry/blend/solid-check.ts"],
  state: {
    points: POINTS,
    weights: innerWeights(0.05),
    from: {radii: [1, 0.5], turn: 0},
    to: {radii: [1.1, 0.7], turn: 45},
    continuity: 1,
    zebra: false,
    camera: CAMERA,
  },
  undo: true,
  controls: (state) => [
    radiusSlider("from.radii.0", t`first pipe, semi-axis $a$`),
    radiusSlider("to.radii.0", t`second pipe, semi-axis $a$`),
    radiusSlider("from.radii.1", t`first pipe, semi-axis $b$`),
    radiusSlider("to.radii.1", t`second pipe, semi-axis $b$`),
    turnSlider("from.turn", t`turn the first pipe`),
    turnSlider("to.turn", t`turn the second pipe`),
    ...INNER_WEIGHT_SLIDERS,
    {
      kind: "choice",
      key: "continuity",
      text: t`joints`,
      options: [
        {value: 1, text: "G¹"},
        {value: 2, text: "G²"},
      ],
    },
    {kind: "toggle", key: "zebra", text: t`zebra stripes`},
    {kind: "button", text: t`Find the best weights`, apply: () => ({weights: bestWeights(ovalBlend(state)).weights})},
    saver(state, "stl"),
    saver(state, "obj"),
    saver(state, "step"),
  ],
  shapes: (state) => [ovalBlend(state)],
  scene(state) {
    const tube = blendTube(ovalBlend(state));
    const folds = tubeFolds(tube);
    const meshes = state.zebra ? zebraTube(tube) : [tubeWithFolds(tube, folds), ...pipes(tube)];
    return {
      panels: [
        pipePanel("wide", state, [floorWithShadow(tube, state.points), meshes, draggablePolygon(state, {tone: "ink"})]),
      ],
      readouts: [
        {text: t`least radius of curvature`, value: fixed(tightestBend(tube.spine).radius, 3), tone: "teal"},
        {text: t`twist`, value: formatDegrees(Math.abs(sectionTwist(tube)))},
        foldReadout(folds),
      ],
    };
  },
});
