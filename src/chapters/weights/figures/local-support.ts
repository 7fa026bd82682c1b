import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {dots, label, line, path} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import type {Curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {bezierPieces} from "../../../geometry/refine.js";
import {distance, linspace} from "../../../geometry/vector.js";
import {movedSegments, scaleWeightsFrom, uniformCubic} from "../../../geometry/weights/uniform-cubic.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";

interface State {
  first: number;
  /** Counts only while `changed` is 2. */
  second: number;
  changed: number;
  rescale: boolean;
}

const POINTS = Array.from({length: 11}, (_, i) => [i, i % 2 === 0 ? 0 : 3]);
const SEGMENTS = POINTS.length - 3;
const CHANGED = 5;
const ORIGINAL = uniformCubic({points: POINTS, weights: POINTS.map(() => 1)});

function reweighted({first, second, changed, rescale}: State): Curve {
  const weights = [first, second].slice(0, changed).reduce((old, weight, k) => {
    const j = CHANGED + k;
    return rescale ? scaleWeightsFrom(old, j, weight / old[j]) : old.with(j, weight);
  }, ORIGINAL.weights);
  return uniformCubic({points: POINTS, weights});
}

/** How far each point of the curve has moved. */
export function displacements(state: State): {u: number; moved: number}[] {
  const c = reweighted(state);
  return linspace(0, SEGMENTS, 97).map((u) => ({u, moved: distance(curvePoint(c, u), curvePoint(ORIGINAL, u))}));
}

export const localSupport = defineFigure<State>({
  id: "weights-local",
  title: t`Which segments move`,
  caption: t`A curve of eight segments, with rings at their ends. The number at each control point is its weight. The dashed curve has all weights 1. The segments that have moved away from it are thick and orange.`,
  source: ["geometry/weights/uniform-cubic.ts"],
  state: {first: 4, second: 0.5, changed: 1, rescale: false},
  controls: ({changed}) => [
    {kind: "toggle", key: "rescale", text: t`scale the later weights too`},
    {
      kind: "choice",
      key: "changed",
      text: t`change`,
      options: [
        {value: 1, text: t`one weight`},
        {value: 2, text: t`two weights`},
      ],
    },
    weightSlider("first", CHANGED),
    changed === 2 && weightSlider("second", CHANGED + 1),
  ],
  scene(state) {
    const c = reweighted(state);
    const moved = movedSegments(ORIGINAL, c);
    const marks = [
      line(POINTS),
      path(ORIGINAL, BEFORE),
      bezierPieces(c).map((piece, j) => path(piece, moved.includes(j) ? {tone: "orange", width: 4} : {})),
      dots(pointsAtEqualSteps(c, 0, SEGMENTS, SEGMENTS + 1), {tone: "ink", shape: "ring", size: 3.5}),
      dots(POINTS, {tone: "ink"}),
      c.weights.map((weight, i) =>
        label(POINTS[i], brief(weight), {side: i % 2 === 0 ? "s" : "n", tone: weight === 1 ? "ink" : "orange"}),
      ),
    ];
    return {
      panels: [{x: [-0.5, 10.5], y: [-0.8, 3.8], marks}],
      readouts: [{text: t`segments that move`, value: t`${moved.length} of ${SEGMENTS}`, tone: "orange"}],
    };
  },
});
