import {revolve} from "../../../geometry/construct/revolve.js";
import {bezier} from "../../../geometry/curve.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(r: number, z: number, weight: number): AnswerProblem {
  const profile = bezier(
    [
      [1, 0, 0],
      [r, 0, z],
      [1, 0, z + 1],
    ],
    [1, weight, 1],
  );
  const {points, weights} = revolve(profile);
  const [corner, cornerWeight] = [points[1][1], weights[1][1]];
  return {
    question: text`A profile has the control point $${[r, 0, z]}$, with the weight ${weight}. It is turned once about the $z$ axis, from $x$ towards $y$. Find the next control point round the square that this one makes, and its weight.`,
    hint: text`The point starts in the middle of a side of the square, so the next one is a corner. Weights multiply.`,
    solution: text`The square reaches ${r} from the axis along $x$ and along $y$, at the same height, so the corner is $${corner}$. Its weight is the circle’s times the profile’s: $${weight}/\sqrt2 = ${cornerWeight}$.`,
    boxes: [
      {
        label: t`The control point`,
        answer: corner,
        mistakes: [
          {
            answer: [r * Math.SQRT1_2, r * Math.SQRT1_2, z],
            hint: t`That point is on the circle. The control point lies outside it, where two tangents meet.`,
          },
        ],
      },
      {
        label: t`Its weight`,
        answer: cornerWeight,
        mistakes: [{answer: Math.SQRT1_2, hint: t`That is the circle’s weight alone. Multiply it by the profile’s.`}],
      },
    ],
  };
}

export const turnAPoint: AnswerExercise = {
  kind: "answer",
  id: "surfaces-turn-a-point",
  title: t`Turn a control point`,
  ...problem(3, 5, 2),
  another: (random) => problem(roundRandom(random, 2, 9), roundRandom(random, 1, 9), roundRandom(random, 2, 6)),
};
