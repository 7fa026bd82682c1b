import data from "../../../../data/de-boor.json" with {type: "json"};
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, path} from "../../../drawing/marks.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {multiplicity} from "../../../geometry/knots.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {clampedCurve, knotRuler, WINDOW_WITH_RULER} from "../knot-ruler.js";

const TARGET = 4;

const curveOf = (inner: readonly number[]) => clampedCurve({degree: 3, points: data.knotted, inner});

export const touchControlPoint = defineFigure<{inner: readonly number[]}>({
  id: "de-boor-touch",
  title: t`Touch a control point`,
  caption: t`Only the knots can move. Make the cubic pass through the ringed point $d_4$.`,
  source: ["geometry/basis.ts", "geometry/nearest.ts"],
  state: {inner: [0.2, 0.4, 0.6, 0.8]},
  scene({inner}) {
    const c = curveOf(inner);
    const marks = [
      line(c.points),
      path(c),
      joints(c),
      dots(c.points, {shape: "cross"}),
      dots([c.points[TARGET]], {tone: "purple", shape: "ring", size: 9}),
      c.points.map((at, i) => label(at, `d_{${i}}`, i === TARGET ? {tone: "purple", gap: 12} : {})),
      knotRuler({...c, inner}),
    ];
    return {panels: [{...WINDOW_WITH_RULER, marks}]};
  },
  goal: {
    check({inner}) {
      const {distance} = nearestPoint(curveOf(inner), data.knotted[TARGET]);
      if (distance < 1e-6)
        return {solved: true, feedback: t`The curve passes through the point, and has a corner there.`};
      const stacked = inner.some((u) => multiplicity(inner, u) === 3);
      const gap = fixed(distance, 3);
      const feedback = stacked
        ? t`The curve misses the point by ${gap}. It touches another control point: try a different three knots.`
        : t`The curve misses the point by ${gap}.`;
      return {solved: false, feedback};
    },
    solution: () => ({inner: [0.2, 0.6, 0.6, 0.6]}),
  },
});

export const touchControlPointExercise: FigureExercise = {
  kind: "figure",
  id: "de-boor-touch",
  title: t`Touch a control point`,
  figure: touchControlPoint,
  question: text`Make the curve pass through $d_4$ without moving any control point.`,
  hint: text`The basis function $N_{4,3}$ must reach 1. Its support runs from $u_4$ to $u_8$, and the orange knots are $u_4, \dots, u_7$.`,
  solution: text`Stack the last three orange knots, so that $u_5 = u_6 = u_7$. At that value of $u$ the supports of $N_{1,3}$, $N_{2,3}$ and $N_{3,3}$ have just ended, and those of $N_{5,3}$, $N_{6,3}$ and $N_{7,3}$ are just beginning. The basis functions add up to 1, so $N_{4,3} = 1$ there, and the curve is at $d_4$. Stacking the first three would touch $d_3$.`,
};
