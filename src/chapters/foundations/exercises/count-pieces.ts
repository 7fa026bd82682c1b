import {quasiUniformKnots, spanIndices} from "../../../geometry/knots.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

/** The point d_j lies far enough from both ends for its support to hold no repeated knot. */
function problem(k: number, n: number, j: number): AnswerProblem {
  const knots = quasiUniformKnots(k, n + 1);
  const spans = spanIndices(k, knots);
  const movedBy = (i: number): number => spans.filter((span) => i <= span && span <= i + k).length;
  return {
    question: text`A clamped B-spline of degree ${k} has ${n + 1} control points and no repeated inner knot. How many knots and how many pieces does it have? How many pieces change when you move $d_0$, and when you move $d_{${j}}$?`,
    hint: text`Here $n = ${n}$ and $k = ${k}$. The point $d_i$ acts between $u_i$ and $u_{i+${k + 1}}$, and a span between equal knots holds no piece.`,
    solution: text`The knots are $u_0, \dots, u_{${n + k + 1}}$: ${knots.length} of them. The curve runs from $u_{${k}}$ to $u_{${n + 1}}$, which makes ${spans.length} pieces. The point $d_{${j}}$ acts from $u_{${j}}$ to $u_{${j + k + 1}}$, on ${movedBy(j)} pieces. The point $d_0$ acts from $u_0$ to $u_{${k + 1}}$, but the first ${k + 1} knots are equal, so it changes only ${movedBy(0)}.`,
    boxes: [
      {
        label: t`Knots`,
        answer: knots.length,
        mistakes: [
          {answer: knots.length - 1, hint: t`That is the last knot’s index. The first knot is $u_0$.`},
          {answer: new Set(knots).size, hint: t`Count a repeated knot each time that it appears.`},
        ],
      },
      {
        label: t`Pieces`,
        answer: spans.length,
        mistakes: [
          {answer: knots.length - 1, hint: t`That counts the spans between equal knots, which hold no piece.`},
        ],
      },
      {
        label: t`Pieces that $d_0$ changes`,
        answer: movedBy(0),
        mistakes: [
          {answer: k + 1, hint: t`It acts on that many spans, but the curve is clamped. How long is each of them?`},
        ],
      },
      {label: t`Pieces that $d_{${j}}$ changes`, answer: movedBy(j)},
    ],
  };
}

export const countPieces: AnswerExercise = {
  kind: "answer",
  id: "foundations-count-pieces",
  title: t`Count the pieces`,
  ...problem(3, 9, 5),
  another(random) {
    const [k, n] = [roundRandom(random, 2, 5), roundRandom(random, 10, 16)];
    return problem(k, n, roundRandom(random, k, n - k));
  },
};
