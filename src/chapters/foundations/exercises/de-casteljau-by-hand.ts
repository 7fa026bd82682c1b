import {bezier} from "../../../geometry/curve.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {deCasteljau} from "../../../geometry/de-casteljau.js";
import {subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(d: readonly Vec[]): AnswerProblem {
  const [, first, second] = deCasteljau(bezier(d), 1 / 2).map(({points}) => points);
  const [point, velocity] = curveDerivatives(bezier(d), 1 / 2, 1);
  const leg = subtract(second[1], second[0]);
  return {
    question: text`A cubic has the control points $${d[0]}$, $${d[1]}$, $${d[2]}$ and $${d[3]}$. Find its point and its velocity at $u = 1/2$.`,
    hint: text`At $u = 1/2$ every interpolation is a midpoint. The velocity comes from the last leg.`,
    solution: text`Level 1 is $${first[0]}$, $${first[1]}$ and $${first[2]}$. Level 2 is $${second[0]}$ and $${second[1]}$, and level 3 is $P = ${point}$. The velocity is 3 times the last leg, $3\,${leg} = ${velocity}$.`,
    boxes: [
      {label: t`The point $P(1/2)$`, answer: point},
      {
        label: t`The velocity $P'(1/2)$`,
        answer: velocity,
        mistakes: [{answer: leg, hint: t`That is the last leg itself. The velocity also has the degree as a factor.`}],
      },
    ],
  };
}

export const casteljauByHand: AnswerExercise = {
  kind: "answer",
  id: "foundations-casteljau-by-hand",
  title: t`De Casteljau by hand`,
  ...problem([
    [0, 0],
    [0, 8],
    [8, 8],
    [16, 0],
  ]),
  // Multiples of 4 stay whole through two halvings.
  another: (random) =>
    problem([0, 8, 16, 24].map((x) => [x + roundRandom(random, 0, 4, 4), roundRandom(random, -8, 16, 4)])),
};
