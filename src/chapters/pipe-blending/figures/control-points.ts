import {blendWeightSlider} from "../../../drawing/blend-weight-slider.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {line, point} from "../../../drawing/marks.js";
import {cameraBasis} from "../../../drawing/projection.js";
import type {Panel} from "../../../drawing/scene.js";
import {axisPath, blendAxis, splineVertices} from "../../../geometry/blend/axis.js";
import {clamp, dot, subtract} from "../../../geometry/vector.js";
import {commaList} from "../../../i18n/lists.js";
import {t} from "../../../i18n/t.js";
import {CAMERA, CENTER, type PolygonState, pipePanel} from "../panels.js";
import {EXAMPLE_WEIGHTS, innerWeights, POINTS, roundBlend} from "../paper-example.js";
import {axisLine, draggablePolygon, floorGrid} from "../pipe-marks.js";

interface State extends PolygonState {
  weights: readonly number[];
}

/** Zooms out as the weights send the control points away. It ignores the points, so a drag never rescales the view. */
function zoomFor(weights: readonly number[]): number {
  const [right, up] = cameraBasis(CAMERA);
  const offsets = splineVertices({points: POINTS, weights}).flatMap((vertex) =>
    vertex ? [subtract(vertex, CENTER)] : [],
  );
  const reaches = offsets.flatMap((offset) => [Math.abs(dot(offset, right)) / 7.5, Math.abs(dot(offset, up)) / 4.5]);
  return clamp(Math.max(...reaches), 1, 3.2);
}

export const controlPoints = defineFigure<State>({
  id: "pipe-blending-vertices",
  title: t`The control points behind the axis`,
  caption: t`The points $P_0 \\dots P_3$ say how the blue axis starts and ends. The green points $d_0 \\dots d_3$ are the control points that make a B-spline do so.`,
  source: ["geometry/blend/axis.ts"],
  state: {points: POINTS, weights: innerWeights(0.1), camera: CAMERA},
  controls: () => [
    ...[0, 1, 2, 3].map((j) => blendWeightSlider(`weights.${j}`, `w_${j}`, 0.02)),
    {kind: "button", text: t`Equal weights`, apply: () => ({weights: innerWeights(1)})},
    {kind: "button", text: t`The paper’s example`, apply: () => ({points: POINTS, weights: EXAMPLE_WEIGHTS})},
  ],
  shapes: ({points, weights}) => [blendAxis(roundBlend(points, weights, 1))],
  scene(state) {
    const spec = roundBlend(state.points, state.weights, 1);
    const found = splineVertices(spec);
    const finite = found.filter((vertex) => vertex !== undefined);
    const marks = [
      floorGrid(0),
      line(finite, {tone: "green", dash: "dashed"}),
      found.map((vertex, j) => vertex && point(vertex, {tone: "green", shape: "square", label: `d_${j}`})),
      axisLine(axisPath(spec)),
      draggablePolygon(state),
    ];
    const zoom = zoomFor(state.weights);
    const panel: Panel<State> = {
      ...pipePanel("wide", state, marks),
      x: [-8.6 * zoom, 8.6 * zoom],
      y: [-5.2 * zoom, 5.2 * zoom],
    };
    const [right, up] = cameraBasis(state.camera);
    const outside = found.flatMap((vertex, j) => {
      const offset = vertex && subtract(vertex, CENTER);
      const seen = offset && Math.abs(dot(offset, right)) < panel.x[1] && Math.abs(dot(offset, up)) < panel.y[1];
      return seen ? [] : `$d_${j}$`;
    });
    return {
      panels: [panel],
      readouts: found.map((vertex, j) => ({
        text: `$d_${j}$`,
        value: vertex ? coordinates(vertex) : t`at infinity`,
        tone: "green",
      })),
      message: outside.length > 0 ? t`Beyond the edge of the picture: ${commaList(outside)}.` : undefined,
    };
  },
});
