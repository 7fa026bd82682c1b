import data from "../../../../data/de-boor.json" with {type: "json"};
import {curveEditor} from "../../../drawing/editors/polygon-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {multiplicity} from "../../../geometry/knots.js";
import {t} from "../../../i18n/t.js";
import {clampedCurve, type FreeKnots, knotRuler, WINDOW_WITH_RULER} from "../knot-ruler.js";

export const freeKnots = defineFigure<FreeKnots>({
  id: "de-boor-knots",
  title: t`Knots by hand`,
  caption: t`Each orange knot on the ruler gives a blue joint on the curve. Knots that meet snap together, and the height of a stack is its multiplicity.`,
  source: ["geometry/basis.ts", "geometry/design/edit-control-points.ts"],
  state: {degree: 3, points: data.knotted, inner: [0.2, 0.4, 0.6, 0.8]},
  undo: true,
  shapes: (state) => [clampedCurve(state)],
  scene(state) {
    const c = clampedCurve(state);
    const {marks, click} = curveEditor<FreeKnots>(
      c,
      ({degree, points, knots}) => ({degree, points, inner: knots.slice(degree + 1, points.length)}),
      {symbol: "d"},
    );
    const highest = Math.max(0, ...state.inner.map((u) => multiplicity(state.inner, u)));
    return {
      panels: [
        {
          ...WINDOW_WITH_RULER,
          marks: [path(c), joints(c), marks, knotRuler(state)],
          click: (at) => (at[1] > 0.2 ? click(at) : {}),
        },
      ],
      readouts: [
        {text: t`degree`, value: String(c.degree)},
        {text: t`highest inner multiplicity`, value: String(highest), tone: "orange"},
      ],
    };
  },
});
