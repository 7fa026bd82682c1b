import data from "../../../../data/de-boor.json" with {type: "json"};
import {attempt} from "../../../drawing/attempt.js";
import {degreeSlider, typeChoice} from "../../../drawing/controls.js";
import {type PolygonEditor, pointsEditor} from "../../../drawing/editors/polygon-editor.js";
import {type Button, defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {type Curve, curve} from "../../../geometry/curve.js";
import {curveKnots, type KnotType} from "../../../geometry/knot-types.js";
import {spanIndices} from "../../../geometry/knots.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

interface Polygon {
  readonly points: readonly Vec[];
  readonly selected: number;
}

interface Design extends Polygon {
  readonly degree: number;
  readonly type: KnotType;
}

const clear: Button<Polygon> = {kind: "button", text: t`Clear`, apply: () => ({points: []})};

function editor({points, selected}: Polygon): PolygonEditor<Polygon> {
  return pointsEditor<Polygon>(points, (edited) => ({points: edited}), {
    selected,
    select: (index) => ({selected: index}),
    symbol: "d",
    shape: "cross",
  });
}

export function typedCurve({points, degree, type}: Omit<Design, "selected">): Curve {
  return curve({degree, points, knots: curveKnots(type, degree, points)});
}

/** The designer's curve, or the reason that its type does not fit. */
export function designedCurve(state: Design): {shape?: Curve; message?: string} {
  return attempt(() => typedCurve(state));
}

export const polygonEditor = defineFigure<Polygon>({
  id: "zhao-3",
  title: t`A control polygon`,
  caption: t`Each click adds a control point, drawn as a cross. Joined in order, the crosses make the control polygon.`,
  paper: {number: 3, data: "reconstructed"},
  source: ["drawing/editors/polygon-editor.ts"],
  state: {points: data.polygon, selected: 6},
  undo: true,
  controls: (state) => [editor(state).addButton, clear],
  scene(state) {
    const {marks, click} = editor(state);
    return {
      panels: [{...POLYGON_WINDOW, grid: 1, marks, click}],
      readouts: [{text: t`control points`, value: String(state.points.length)}],
      message: state.points.length === 0 ? t`Click anywhere to place the first point.` : undefined,
    };
  },
});

export const curveDesigner = defineFigure<Design>({
  id: "zhao-4",
  title: t`The curve designer`,
  caption: t`A polygon, a degree and a type of knots fix one B-spline curve. Diamonds mark where its polynomial pieces meet.`,
  paper: {number: 4, data: "reconstructed"},
  source: ["geometry/knot-types.ts", "geometry/basis.ts"],
  state: {points: data.polygon, selected: 3, degree: 3, type: "quasi-uniform"},
  undo: true,
  controls: (state) => [typeChoice, degreeSlider(7), editor(state).addButton, clear],
  shapes: (state) => [typedCurve(state)],
  scene(state) {
    const {marks, click} = editor(state);
    const {shape, message} = designedCurve(state);
    return {
      panels: [{...POLYGON_WINDOW, grid: 1, marks: [shape && [path(shape), joints(shape)], marks], click}],
      readouts: [
        {text: t`control points`, value: String(state.points.length)},
        {text: t`pieces`, value: String(shape ? spanIndices(shape.degree, shape.knots).length : 0), tone: "blue"},
      ],
      message,
    };
  },
});
