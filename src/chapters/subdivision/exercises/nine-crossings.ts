import {defineFigure} from "../../../drawing/figure.js";
import {dots, path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {intersectCurves} from "../../../geometry/intersect/intersect-curves.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";

const FIXED = bezier([
  [3.5, 1],
  [4.5, 11.5],
  [5.5, -6.5],
  [6.5, 4],
]);
const MOST = FIXED.degree ** 2;

const crossingsOf = (points: readonly Vec[]): Vec[] =>
  intersectCurves(bezier(points), FIXED).flatMap((found) => (found.kind === "transversal" ? [found.point] : []));

const figure = defineFigure<{points: readonly Vec[]}>({
  id: "subdivision-nine",
  title: t`Nine crossings`,
  caption: t`The purple cubic is fixed, and the blue one is yours. Their crossings are orange.`,
  source: ["geometry/intersect/intersect-curves.ts"],
  state: {
    points: [
      [2, 1.5],
      [3, 5],
      [7, 0],
      [8, 3.5],
    ],
  },
  goal: {
    check({points}) {
      const {length} = crossingsOf(points);
      return length === MOST
        ? {solved: true, feedback: t`Nine crossings: no two cubics can have more.`}
        : {solved: false, feedback: t`Crossings so far: ${length} of ${MOST}.`};
    },
    solution: () => ({
      points: [
        [3, 1.5],
        [13, 2.2],
        [-3, 2.8],
        [7, 3.5],
      ],
    }),
  },
  scene(state) {
    const marks = [
      path(FIXED, {tone: "purple"}),
      path(bezier(state.points)),
      dots(crossingsOf(state.points), {tone: "orange", size: 4}),
      controlPolygon(state, "d"),
    ];
    return {panels: [{x: [-4.5, 14.5], y: [-1.5, 6.5], marks}]};
  },
});

export const nineCrossings: FigureExercise = {
  kind: "figure",
  id: "subdivision-nine",
  title: t`Nine crossings`,
  figure,
  question: text`Make the blue cubic cross the purple one nine times.`,
  hint: text`The purple curve goes up, down and up. Yours must go right, left and right across all three strokes. A curve swings much less than its polygon, so pull $d_1$ and $d_2$ far past each other.`,
  solution: text`Put the control points near $(3, 1.5)$, $(13, 2.2)$, $(-3, 2.8)$ and $(7, 3.5)$. Each of the three blue strokes then crosses each of the three purple ones. By variation diminishing, the curve can cross an upright line three times only if all three legs of its polygon do.`,
};
