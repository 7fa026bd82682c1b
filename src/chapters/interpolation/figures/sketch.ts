import {attempt} from "../../../drawing/attempt.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, handle, line, path} from "../../../drawing/marks.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {type Fit, fitCurve} from "../../../geometry/fit/approximate.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../data-marks.js";
import {measure} from "../noisy-data.js";

interface Sketch {
  readonly stroke: readonly Vec[];
  readonly tolerance: number;
  readonly polygon: boolean;
}

/** A longer stroke loses its oldest points, so that each frame's fit stays quick and a link stays short. */
const MOST_POINTS = 1000;

/** A hundredth is less than a pixel. */
function withStroke(points: readonly Vec[]): Pick<Sketch, "stroke"> {
  return {stroke: points.slice(-MOST_POINTS).map((point) => point.map((x) => Math.round(100 * x) / 100 + 0))};
}

/** A handwritten flourish of two loops. */
function loops(u: number): Vec {
  const angle = 4.4 * Math.PI * u;
  return [1 + 8.6 * u + 1.5 * Math.sin(angle), 2.9 - (2.1 - u) * Math.cos(angle)];
}

function fitStroke({stroke, tolerance}: Sketch): Fit {
  return fitCurve(stroke, {tolerance, fixEnds: true});
}

export const sketch = defineFigure<Sketch>({
  id: "interpolation-sketch",
  title: t`Fit your own stroke`,
  caption: t`The grey dots record a stroke, and the cubic B-spline passes within the tolerance of each. Diamonds mark its knots.`,
  source: ["geometry/fit/approximate.ts", "geometry/fit/fit-knots.ts"],
  state: {...withStroke(measure(loops, 140, 0.03)), tolerance: 0.15, polygon: false},
  undo: true,
  controls: ({stroke}) => [
    {kind: "slider", key: "tolerance", text: t`tolerance`, min: 0.02, max: 1, log: true},
    {kind: "toggle", key: "polygon", text: t`control polygon`},
    {kind: "button", text: t`Clear`, apply: () => ({stroke: stroke.slice(0, 1)})},
  ],
  shapes: (state) => [fitStroke(state).curve],
  scene(state) {
    const {stroke} = state;
    const {shape: fit, message} =
      stroke.length > 1
        ? attempt(() => fitStroke(state))
        : {shape: undefined, message: t`Draw a stroke, or move the pen.`};
    const pen = handle<Sketch>({
      id: "pen",
      at: stroke[stroke.length - 1],
      label: `\\text{${t`pen`}}`,
      tone: "orange",
      move: (to) => withStroke([...stroke, to]),
      remove: () => ({stroke: stroke.slice(0, Math.max(1, stroke.length - 1))}),
    });
    const marks = [
      dots(stroke, {tone: "grey", size: 2.5, opacity: 0.7}),
      fit && state.polygon && [line(fit.curve.points), dots(fit.curve.points, {tone: "ink", shape: "square", size: 3})],
      fit && [path(fit.curve), joints(fit.curve)],
      pen,
    ];
    return {
      panels: [{...WINDOW, grid: 1, marks, sketch: withStroke, click: (at) => withStroke([at])}],
      readouts: [
        {text: t`data points`, value: String(stroke.length)},
        {text: t`control points`, value: String(fit?.curve.points.length ?? 0)},
        {text: t`largest error`, value: fixed(fit?.maxError ?? 0, 3)},
      ],
      message,
    };
  },
});
