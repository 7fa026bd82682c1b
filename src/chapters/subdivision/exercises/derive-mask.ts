import {laneRiesenfeld} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

const ONE_RAISED = [0, 0, 1, 0, 0].map((height, i) => [i, height]);
const mask = (degree: number): number[] =>
  laneRiesenfeld(ONE_RAISED, degree)[degree].flatMap(([, height]) => (height > 0 ? [height * 2 ** degree] : []));

function problem(degree: number): AnswerProblem {
  const answer = mask(degree);
  return {
    question: text`Find the mask of the Lane–Riesenfeld algorithm of degree ${degree}, by making its passes. Give its ${answer.length} numbers multiplied by ${2 ** degree}, so that they are whole.`,
    hint: text`Follow one point of height 1 among points of height 0. Doubling gives 1, 1. Each pass then adds neighbours, if you leave the halving until the end.`,
    solution: text`The passes make the rows of Pascal’s triangle: $${mask(1)}$, then $${mask(2)}$, and after ${degree} passes $${answer}$. Every second number belongs to one rule, and each rule’s numbers add up to ${2 ** degree}, so both rules are affine combinations.`,
    boxes: [
      {
        label: t`The mask, times ${2 ** degree}`,
        answer,
        mistakes: [
          {
            answer: answer.map((x) => x / 2 ** degree),
            hint: t`That is the mask itself. Now multiply it, to make its numbers whole.`,
          },
        ],
      },
    ],
  };
}

export const deriveMask: AnswerExercise = {
  kind: "answer",
  id: "subdivision-mask",
  title: t`Find a mask`,
  ...problem(4),
  another: (random) => problem(roundRandom(random, 5, 8)),
};
