import data from "../../../../data/de-boor.json" with {type: "json"};
import {attempt} from "../../../drawing/attempt.js";
import {degreeSlider, typeChoice} from "../../../drawing/controls.js";
import {pointsEditor} from "../../../drawing/editors/polygon-editor.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, path} from "../../../drawing/marks.js";
import type {Marks, Panel} from "../../../drawing/scene.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import type {Curve} from "../../../geometry/curve.js";
import {KNOT_TYPE_NAMES, KNOT_TYPES, type KnotType} from "../../../geometry/knot-types.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {typedCurve} from "./curve-designer.js";

interface Comparison {
  readonly points: readonly Vec[];
  readonly degree: number;
  readonly type: KnotType;
}

/** How far past each end of the domain the rulers run: enough for the next uniform knot of a cubic. */
const OVERHANG = 0.36;

/** A ruler for each type, with all its knots. Equal knots are stacked, and a dotted line carries those outside the domain. */
function rulersPanel(curves: readonly (Curve | undefined)[], chosen: KnotType): Panel {
  const marks = KNOT_TYPES.map((type, row): Marks => {
    const knots = curves[row]?.knots ?? [];
    const tone = type === chosen ? "blue" : "grey";
    const stacked = knots.map((u, i): Vec => [u, 0.115 * (i - knots.indexOf(u)) - row]);
    const onRuler = stacked.filter(([u]) => u >= -OVERHANG && u <= 1 + OVERHANG);
    const ends = (reach: number): Vec[] => [-reach, 1 + reach].map((u) => [u, -row]);
    const name = curves[row] ? KNOT_TYPE_NAMES[type] : t`${KNOT_TYPE_NAMES[type]}: does not fit`;
    return [
      knots[0] < 0 && line(ends(OVERHANG), {tone, dash: "dotted"}),
      line(ends(0), {tone, width: type === chosen ? 2.5 : 1}),
      dots(onRuler, {tone, shape: "diamond", size: 3.5}),
      label([0.5, -row], `\\text{${name}}`, {tone, side: "s", size: 15, gap: 6}),
      row === 0 && ends(0).map((at, u) => label(at, String(u), {tone, side: "n", size: 14})),
    ];
  });
  return {x: [-0.4, 1.4], y: [-4.5, 0.5], aspect: 1, title: t`the knots of each type`, marks};
}

export const knotTypes = defineFigure<Comparison>({
  id: "de-boor-types",
  title: t`Five types on one polygon`,
  caption: t`One uneven polygon, and the knots that each of the five rules gives it. Equal knots are stacked. The chosen type is blue, and the comb shows the curvature of its curve.`,
  source: ["geometry/knot-types.ts", "geometry/curvature.ts"],
  state: {points: data.uneven, degree: 3, type: "hartley-judd"},
  controls: () => [typeChoice, {...degreeSlider(6), min: 2}],
  scene(state) {
    const attempts = KNOT_TYPES.map((type) => attempt(() => typedCurve({...state, type})));
    const curves = attempts.map(({shape}) => shape);
    const {shape, message} = attempts[KNOT_TYPES.indexOf(state.type)];
    const polygon = pointsEditor<Comparison>(state.points, (points) => ({points}), {size: 4}).marks;
    const marks = [shape && [comb(shape, 1.4, 0.3), path(shape), joints(shape)], polygon];
    return {
      panels: [
        {x: [-0.5, 8.1], y: [-0.4, 8.2], title: KNOT_TYPE_NAMES[state.type], marks},
        rulersPanel(curves, state.type),
      ],
      readouts: [
        {
          text: t`inner knots`,
          value:
            shape?.knots
              .slice(shape.degree + 1, shape.points.length)
              .map((u) => fixed(u))
              .join(", ") || t`none`,
          tone: "blue",
        },
      ],
      message,
    };
  },
});
