import data from "../../../../data/de-boor.json" with {type: "json"};
import {attempt} from "../../../drawing/attempt.js";
import {type PolygonEditor, pointsEditor} from "../../../drawing/editors/polygon-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {dots, line, path} from "../../../drawing/marks.js";
import {interpolate, type Spacing} from "../../../geometry/interpolate.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

interface DataPoints {
  readonly points: readonly Vec[];
  readonly selected: number;
  readonly spacing: Spacing;
  readonly closed: boolean;
}

function editor({points, selected}: DataPoints): PolygonEditor<DataPoints> {
  return pointsEditor<DataPoints>(points, (edited) => ({points: edited}), {
    selected,
    select: (index) => ({selected: index}),
    symbol: "q",
    pointName: (i) => t`data point ${i}`,
  });
}

export const interpolation = defineFigure<DataPoints>({
  id: "de-boor-through",
  title: t`A curve through given points`,
  caption: t`A cubic B-spline through the data points $q_i$. The crosses are the control points that were solved for.`,
  source: ["geometry/interpolate.ts", "geometry/banded-solver.ts"],
  state: {points: data.through, selected: 3, spacing: "chord", closed: false},
  undo: true,
  controls: (state) => [
    {
      kind: "choice",
      key: "spacing",
      text: t`parameters`,
      options: [
        {value: "chord", text: t`chord length`},
        {value: "centripetal", text: t`centripetal`},
        {value: "uniform", text: t`uniform`},
      ],
    },
    {kind: "toggle", key: "closed", text: t`closed`},
    editor(state).addButton,
  ],
  shapes: (state) => [interpolate(state.points, state)],
  scene(state) {
    const {shape, message} = attempt(() => interpolate(state.points, state));
    const {handles, click} = editor(state);
    const solved = shape && [line(shape.points), dots(shape.points, {tone: "grey", shape: "cross"}), path(shape)];
    return {
      panels: [{...POLYGON_WINDOW, y: [-0.4, 5.4], marks: [solved, handles], click}],
      readouts: [
        {text: t`data points`, value: String(state.points.length)},
        {text: t`control points`, value: String(shape?.points.length ?? 0)},
      ],
      message,
    };
  },
});
