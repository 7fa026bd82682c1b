import {circle} from "../../../geometry/arcs.js";
import {revolve} from "../../../geometry/construct/revolve.js";
import {surfaceCurvature} from "../../../geometry/surface-curvature.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

function problem(distance: number, radius: number): AnswerProblem {
  const ring = revolve(circle([distance, 0], radius));
  const [outer, inner] = [0, 0.5].map((v) => surfaceCurvature(ring, 0, v));
  return {
    question: text`A circle of radius ${radius} is turned about an axis in its plane, ${distance} from its centre, to make a ring. Take the normal that points out of the solid ring. Find $K$ and $H$ at a point furthest from the axis, and $K$ at a point nearest to it.`,
    hint: text`At both points, the principal directions are along the small circle and round the axis. Find the radius of each cut, and ask whether it bends towards the normal or away.`,
    solution: text`The small circle always bends away from the normal, so $\kappa_1 = -1/${radius}$. On the outside, the circle round the axis has the radius ${distance + radius} and bends away too, so $\kappa_2 = -1/${distance + radius}$. That gives $K = ${outer.gaussian}$ and $H = ${outer.mean}$. On the inside, the normal points at the axis, so $\kappa_2 = +1/${distance - radius}$ and $K = ${inner.gaussian}$: a saddle.`,
    boxes: [
      {label: t`$K$ on the outside`, answer: outer.gaussian},
      {
        label: t`$H$ on the outside`,
        answer: outer.mean,
        mistakes: [
          {answer: -outer.mean, hint: t`Check the sign. Both cuts bend away from the normal.`},
          {answer: 2 * outer.mean, hint: t`That is the sum of the principal curvatures. $H$ is their mean.`},
        ],
      },
      {
        label: t`$K$ on the inside`,
        answer: inner.gaussian,
        mistakes: [{answer: -inner.gaussian, hint: t`Here the two cuts bend opposite ways.`}],
      },
    ],
  };
}

export const ringCurvature: AnswerExercise = {
  kind: "answer",
  id: "surfaces-ring-curvature",
  title: t`The curvature of a ring`,
  ...problem(3, 1),
  another: (random) => problem(roundRandom(random, 4, 9), roundRandom(random, 1, 2)),
};
