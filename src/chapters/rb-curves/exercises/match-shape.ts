import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, point} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../../geometry/nearest.js";
import {standardForm, standardK} from "../../../geometry/rb/reparametrise.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {WINDOW} from "../layout.js";
import {EXAMPLE_POINTS} from "../paper-examples.js";

const TARGET = bezier(EXAMPLE_POINTS, [1, 6, 2, 8]);
const ANSWER = standardForm(TARGET).weights;

export const matchShape = defineFigure({
  id: "rb-curves-match",
  title: t`One shape, two sets of weights`,
  caption: t`The dashed curve has the weights 1, 6, 2, 8. The solid one has both end weights fixed at 1.`,
  source: ["geometry/rb/reparametrise.ts"],
  state: {weights: [1, 1, 1, 1]},
  controls: () => [1, 2].map((i) => ({...weightSlider(`weights.${i}`, i, 0.1, 5), log: false, step: 0.05})),
  scene: ({weights}) => ({
    panels: [
      {
        ...WINDOW,
        marks: [
          line(EXAMPLE_POINTS),
          path(bezier(EXAMPLE_POINTS, weights)),
          path(TARGET, {tone: "purple", dash: "dashed"}),
          EXAMPLE_POINTS.map((at, i) => point(at, {label: `d_${i}`})),
        ],
      },
    ],
  }),
  goal: {
    check({weights}) {
      const attempt = bezier(EXAMPLE_POINTS, weights);
      const gap = Math.max(
        ...linspace(0.05, 0.95, 13).map((u) => nearestPoint(TARGET, curvePoint(attempt, u)).distance),
      );
      const solved = gap < 0.01;
      return {
        solved,
        feedback: solved
          ? t`The two curves have one shape.`
          : t`The curves are up to ${fixed(gap, 3)} apart; get below 0.01.`,
      };
    },
    solution: () => ({weights: [...ANSWER]}),
  },
});

export const matchShapeExercise: FigureExercise = {
  kind: "figure",
  id: "rb-curves-match",
  title: t`One shape, two sets of weights`,
  figure: matchShape,
  question: text`The dashed curve has the weights $${TARGET.weights}$, and the solid one has $(1, w_1, w_2, 1)$. Work out the $w_1$ and $w_2$ that lay the solid curve on the dashed one, and set them in the figure.`,
  hint: text`Which factor, applied three times, turns the last weight 8 into 1?`,
  solution: text`By Eq. (9), $1 + k = (1/8)^{1/3} = 1/2$. Multiplying the weights by $1, \frac12, \frac14, \frac18$ gives the standard form, $${ANSWER}$.`,
  boxes: [
    {
      label: t`The weights $w_1, w_2$`,
      answer: ANSWER.slice(1, 3),
      mistakes: [
        {
          answer: TARGET.weights.slice(1, 3).map((weight) => weight * (1 + standardK(TARGET))),
          hint: t`Each weight has its own power of $1 + k$, so $w_2$ needs the square.`,
        },
      ],
    },
  ],
};
