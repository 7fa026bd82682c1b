import {bezier, curve} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {deBoor} from "../../../geometry/de-boor.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

const KNOTS = [0, 0, 0, 1, 2, 3, 3, 3];

function problem(d: readonly Vec[], u: number): AnswerProblem {
  const {span: i, levels} = deBoor(curve({degree: 2, points: d, knots: KNOTS}), u);
  const [acting, first, second] = levels;
  const [spanRatio] = second.alphas;
  const ratio = (r: number, j: number): string =>
    text`$\alpha_${j}^{(${r})} = (${u} - ${KNOTS[j]})/(${KNOTS[j + 3 - r]} - ${KNOTS[j]}) = ${levels[r].alphas[j - levels[r].first]}$`;
  const widerBars = t`At level 1 each ratio is measured along two spans, from $u_j$ to $u_{j+2}$.`;
  return {
    question: text`A quadratic has the knots ${KNOTS.join(", ")} and the control points $${d[0]}$, $${d[1]}$, $${d[2]}$, $${d[3]}$, $${d[4]}$. Find $P(${u})$.`,
    hint: text`Count the knots from $u_0$. The value ${u} lies between $u_${i}$ and $u_${i + 1}$, so $i = ${i}$, and only $d_${i - 2}$, $d_${i - 1}$ and $d_${i}$ act.`,
    solution: text`At level 1, ${ratio(1, i - 1)} and ${ratio(1, i)}. They give $d_${i - 1}^{(1)} = ${first.points[0]}$ and $d_${i}^{(1)} = ${first.points[1]}$. At level 2, ${ratio(2, i)}, so $P(${u}) = d_${i}^{(2)} = ${second.points[0]}$.`,
    boxes: [
      {
        label: t`The two ratios of level 1`,
        answer: first.alphas,
        unordered: true,
        mistakes: [{answer: [spanRatio, spanRatio], hint: t`That is the ratio of level 2. ${widerBars}`}],
      },
      {
        label: t`The point $P(${u})$`,
        answer: second.points[0],
        mistakes: [
          {
            answer: curvePoint(bezier(acting.points), spanRatio),
            hint: t`That is de Casteljau’s algorithm, with one ratio for every step. ${widerBars}`,
          },
        ],
      },
    ],
  };
}

export const deBoorByHand: AnswerExercise = {
  kind: "answer",
  id: "de-boor-by-hand",
  title: t`De Boor by hand`,
  ...problem(
    [
      [0, 0],
      [0, 4],
      [4, 4],
      [8, 0],
      [8, 4],
    ],
    1.5,
  ),
  // The ratios of level 1 are quarters, so multiples of 4 stay whole.
  another: (random) =>
    problem(
      [0, 8, 16, 24, 32].map((x) => [x + roundRandom(random, 0, 4, 4), roundRandom(random, -8, 16, 4)]),
      roundRandom(random, 0.5, 2.5),
    ),
};
