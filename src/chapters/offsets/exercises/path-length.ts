import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(length: number, r: number): AnswerProblem {
  const change = 2 * Math.PI * r;
  return {
    question: text`A smooth closed outline of arc length $L$ runs anticlockwise and does not cross itself. Find a formula for the length of its offset, if $r\kappa < 1$ everywhere. What does it give for $L = ${length}$ and $r = ${r}$?`,
    hint: text`Integrate the speed $|P_r'|$, using Eq. (7). What does $\kappa\, |P'|$ add up to, once round?`,
    solution: text`The length is $\int (1 - r\kappa)\, |P'|\, du$. Since $\kappa\, |P'|$ is the rate at which the tangent turns, its integral is one whole turn, $2\pi$. So the offset has the length $L - 2\pi r$, whatever the shape. Here that is $${length - change}$.`,
    boxes: [
      {
        label: t`The length of the offset`,
        answer: length - change,
        mistakes: [
          {
            answer: length + change,
            hint: t`Check the side. Going anticlockwise, the left is the inside, so a positive $r$ shortens the path.`,
          },
          {answer: length - change / 2, hint: t`Once round, the tangent turns through $2\\pi$, not $\\pi$.`},
        ],
      },
    ],
  };
}

export const pathLength: AnswerExercise = {
  kind: "answer",
  id: "offsets-path-length",
  title: t`The length of the path`,
  ...problem(20, 1.5),
  another: (random) =>
    problem(roundRandom(random, 25, 60, 5), (random() < 0.5 ? -1 : 1) * roundRandom(random, 0.5, 3, 0.5)),
};
