import {lerp} from "../../../geometry/vector.js";
import {rationalBasis, weightLine, weightToward} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {SEVEN_POINTS, sevenPointCurve, VARIED} from "../seven-point-curve.js";

const CURVE = sevenPointCurve({points: SEVEN_POINTS, weight: 1});

/** `u` is a knot, where the basis function is a whole number of sixths. */
function problem(u: number, tenths: number): AnswerProblem {
  const sixths = Math.round(6 * rationalBasis(CURVE, u)[VARIED]);
  const line = weightLine(CURVE, VARIED, u);
  const weight = weightToward(line, lerp(line.m, line.d, tenths / 10));
  const [ratioAtN, ratioAtP] = [(6 - sixths) / sixths, (10 - tenths) / tenths];
  return {
    question: text`On the curve with seven control points, all weights but $w_3$ are 1, and $N_3(${u}) = ${sixths}/6$. Which weight $w_3$ puts the point at $u = ${u}$ a fraction $${tenths}/10$ of the way from $m$ to $d_3$?`,
    hint: text`The basis functions add up to 1. What does that leave for $\mu$, the mass of the other points?`,
    solution: text`The other points have the mass $\mu = ${6 - sixths}/6$. So by Eq. (4), $|d_3 - n| / |n - m| = \mu / N_3 = ${ratioAtN}$. The point must have $|d_3 - P| / |P - m| = ${10 - tenths}/${tenths}$. The weight is the cross-ratio, $${ratioAtN} \div \frac{${10 - tenths}}{${tenths}} = ${weight}$.`,
    boxes: [
      {
        label: t`The weight $w_3$`,
        answer: weight,
        mistakes: [
          {
            answer: ratioAtN * ratioAtP,
            hint: t`Divide the ratio at $n$ by the ratio at $P$. You have multiplied them.`,
          },
          {
            answer: 1 / ratioAtP,
            hint: t`That is the mass on $d_3$ divided by $\\mu$. The mass is $w_3 N_3$, not $w_3$.`,
          },
        ],
      },
    ],
  };
}

const first = problem(2, 9);

export const nineTenths: AnswerExercise = {
  kind: "answer",
  id: "weights-nine-tenths",
  title: t`Nine tenths of the way`,
  ...first,
  solution: text`${first.solution} [See it in the figure](figure:chen-1?u=2&weight=${first.boxes[0].answer}).`,
  another: (random) => problem(roundRandom(random, 1, 3), roundRandom(random, 2, 8, 2)),
};
