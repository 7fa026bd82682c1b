import {interpolationParameters} from "../../../geometry/interpolate.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

/** The chords have the lengths a², b² and c², so that their square roots are whole. */
function problem(a: number, b: number, c: number): AnswerProblem {
  const q = [
    [0, 0],
    [a * a, 0],
    [a * a, b * b],
    [a * a + c * c, b * b],
  ];
  const [chord, centripetal] = (["chord", "centripetal"] as const).map((spacing) =>
    interpolationParameters(q, spacing).slice(1, 3),
  );
  return {
    question: text`The data points are $${q[0]}$, $${q[1]}$, $${q[2]}$ and $${q[3]}$. With $u_0 = 0$ and $u_3 = 1$, find $u_1$ and $u_2$ by chord length, and then by the centripetal rule.`,
    hint: text`Find the three steps from Eq. (8). Each parameter is the sum of the steps before it, divided by the sum of all three.`,
    solution: text`The chords are ${a * a}, ${b * b} and ${c * c}, with the sum ${a * a + b * b + c * c}. So chord length gives ${chord[0]} and ${chord[1]}. Their square roots are ${a}, ${b} and ${c}, with the sum ${a + b + c}, which gives ${centripetal[0]} and ${centripetal[1]}.`,
    boxes: [
      {label: t`$u_1, u_2$ by chord length`, answer: chord},
      {
        label: t`$u_1, u_2$ by the centripetal rule`,
        answer: centripetal,
        mistakes: [
          {answer: chord.map(Math.sqrt), hint: t`Take the square root of each chord first, and then add them up.`},
        ],
      },
    ],
  };
}

export const chooseParameters: AnswerExercise = {
  kind: "answer",
  id: "interpolation-choose-parameters",
  title: t`Choose the parameters`,
  ...problem(3, 1, 4),
  another: (random) => problem(roundRandom(random, 3, 5), roundRandom(random, 1, 2), roundRandom(random, 2, 5)),
};
