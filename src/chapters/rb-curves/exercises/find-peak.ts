import {mobiusInverse} from "../../../geometry/rb/mobius.js";
import {rbBasis} from "../../../geometry/rb/rb-curve.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(i: number, n: number, k: number): AnswerProblem {
  const u = mobiusInverse(k, i / n);
  const height = rbBasis(n, k, u)[i];
  return {
    question: text`For $k = ${k}$, at which $u$ does $R_{${i},${n}}$ peak, and how high is the peak?`,
    hint: text`Use property 3. What is $t = f(u)$ at the peak?`,
    solution: text`At the peak $t = ${i}/${n}$. Solving $f(u) = t$ gives $u = ${i}/${i + (1 + k) * (n - i)} = ${u}$. The height is that of the Bernstein polynomial at $t$, whatever $k$ is: $\binom{${n}}{${i}} (${i}/${n})^{${i}} (${n - i}/${n})^{${n - i}} = ${height}$.`,
    boxes: [
      {
        label: t`The peak’s $u$`,
        answer: u,
        mistakes: [{answer: i / n, hint: t`That is $t$ at the peak. Now solve $f(u) = t$.`}],
      },
      {label: t`Its height`, answer: height},
    ],
  };
}

const first = problem(1, 3, 1);

export const findPeak: AnswerExercise = {
  kind: "answer",
  id: "rb-curves-peak",
  title: t`Find the peak`,
  ...first,
  question: text`${first.question} Check against [its graph](figure:liang-1).`,
  another(random) {
    const n = roundRandom(random, 2, 4);
    return problem(roundRandom(random, 1, n - 1), n, roundRandom(random, 2, 5));
  },
};
