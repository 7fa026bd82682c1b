import {curveKnots, type KnotType} from "../../../geometry/knot-types.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem([a, b, c, d]: readonly number[]): AnswerProblem {
  const total = a + b + c + d;
  const points = [0, a, a + b, a + b + c, total].map((x) => [x, 0]);
  const inner = (type: KnotType): number[] => curveKnots(type, 2, points).slice(3, 5);
  const midpoints = [a + b / 2, a + b + c / 2];
  const pairs = [a + b, b + c, c + d];
  const allPairs = pairs[0] + pairs[1] + pairs[2];
  return {
    question: text`A quadratic has five control points, and its legs have the lengths ${a}, ${b}, ${c} and ${d}. Its domain runs from 0 to 1. Find its inner knots under each of the four clamped types. List a repeated knot each time that it appears.`,
    hint: text`Here $n = 4$ and $k = 2$, so there are $n - k = 2$ inner knots. For an even degree, Riesenfeld’s rule takes the midpoints of legs: here, of the second and the third.`,
    solution: text`
      The clamped uniform knots are $1/3$ and $2/3$. The piecewise Bézier curve has two pieces, so its inner knot is $1/2$, with multiplicity 2.

      The polygon is ${total} long, and the midpoints of its second and third legs lie ${midpoints[0]} and ${midpoints[1]} along it. So Riesenfeld’s knots are $${midpoints[0]}/${total}$ and $${midpoints[1]}/${total}$.

      Pairs of neighbouring legs add up to ${pairs[0]}, ${pairs[1]} and ${pairs[2]}, and the three spans are in those proportions. So Hartley and Judd’s knots are $${pairs[0]}/${allPairs}$ and $${pairs[0] + pairs[1]}/${allPairs}$.
    `,
    boxes: [
      {label: t`Clamped uniform`, answer: inner("quasi-uniform")},
      {label: t`Piecewise Bézier`, answer: inner("piecewise-bezier")},
      {
        label: t`Riesenfeld`,
        answer: inner("riesenfeld"),
        mistakes: [
          {answer: midpoints, hint: t`Those are distances along the polygon. Scale the polygon to length 1.`},
          {
            answer: [(a + b) / total, (a + b + c) / total],
            hint: t`That is where control points fall, which is the rule for an odd degree. Take midpoints of legs.`,
          },
        ],
      },
      {
        label: t`Hartley–Judd`,
        answer: inner("hartley-judd"),
        mistakes: [
          {
            answer: [pairs[0] / allPairs, pairs[1] / allPairs],
            hint: t`Those are the lengths of the first two spans. The second knot comes after both of them.`,
          },
        ],
      },
    ],
  };
}

export const knotsFromLegs: AnswerExercise = {
  kind: "answer",
  id: "de-boor-knots-from-legs",
  title: t`Knots from legs`,
  ...problem([1, 1, 2, 4]),
  another: (random) => problem(Array.from({length: 4}, () => roundRandom(random, 1, 6))),
};
