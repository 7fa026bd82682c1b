import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, point} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {mobius, mobiusThrough} from "../../../geometry/rb/mobius.js";
import {rbPoint} from "../../../geometry/rb/rb-curve.js";
import {distance} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {WINDOW} from "../layout.js";
import {EXAMPLE_POINTS} from "../paper-examples.js";

/** The point at U must reach the place that the Bézier curve reaches at T. */
const [U, T] = [0.25, 0.5];
const CURVE = bezier(EXAMPLE_POINTS);
const TARGET = curvePoint(CURVE, T);

export const arriveEarly = defineFigure({
  id: "rb-curves-arrive",
  title: t`Arrive early`,
  caption: t`The ring marks the point that $u = 1/2$ gives when $k = 0$. The dot is the point at $u = 1/4$, for the slider’s $k$.`,
  source: ["geometry/rb/mobius.ts"],
  state: {k: 0},
  controls: () => [K_SLIDER],
  scene: ({k}) => ({
    panels: [
      {
        ...WINDOW,
        marks: [
          line(EXAMPLE_POINTS),
          path(CURVE),
          point(TARGET, {tone: "green", shape: "ring", size: 9}),
          point(rbPoint({points: EXAMPLE_POINTS, k}, U), {tone: "orange", size: 6, label: "P(1/4)", side: "se"}),
        ],
      },
    ],
  }),
  goal: {
    check({k}) {
      const gap = distance(rbPoint({points: EXAMPLE_POINTS, k}, U), TARGET);
      const miss =
        mobius(k, U) < T
          ? t`The point is ${fixed(gap)} short of the ring.`
          : t`The point is ${fixed(gap)} past the ring.`;
      return {solved: gap < 0.03, feedback: gap < 0.03 ? t`The point at u = 1/4 is in the ring.` : miss};
    },
    solution: () => ({k: mobiusThrough(U, T)}),
  },
});

export const arriveEarlyExercise: FigureExercise = {
  kind: "figure",
  id: "rb-curves-arrive",
  title: t`Arrive early`,
  figure: arriveEarly,
  question: text`With $k = 0$, the curve reaches the ring at $u = 1/2$. Find the $k$ for which it reaches the ring at $u = 1/4$. Work it out, and then set it in the figure.`,
  hint: text`By Eq. (4), the control points do not matter. You need $f(1/4) = 1/2$.`,
  solution: text`By Eq. (3), $f(1/4) = (1+k)/(4+k)$. Setting this to $1/2$ gives $2 + 2k = 4 + k$, so $k = ${mobiusThrough(U, T)}$.`,
  boxes: [
    {
      label: t`The value of $k$`,
      answer: mobiusThrough(U, T),
      mistakes: [
        {answer: mobiusThrough(T, U), hint: t`That solves $f(1/2) = 1/4$, which makes the point arrive late.`},
        {answer: 1 + mobiusThrough(U, T), hint: t`That is $1 + k$.`},
      ],
    },
  ],
};
