import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {point, pointHandles} from "../../../drawing/marks.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {enforceContinuity, jointMarks, jointReadouts, measureJoint} from "../joined-cubics.js";

/** What a careful hand can reach: degrees of corner, and a fraction of the curvature. */
const ALLOWED_CORNER = 1.5;
const ALLOWED_JUMP = 0.05;
const SPEED_RATIO = 1.5;

export const smoothJoint = defineFigure<{points: readonly Vec[]}>({
  id: "foundations-joint",
  title: t`Smooth the joint`,
  caption: t`Two cubics with their curvature combs. Only $d_4$ and $d_5$ can move.`,
  source: ["chapters/foundations/joined-cubics.ts", "geometry/curvature.ts"],
  state: {
    points: [
      [0, 1],
      [2, 3.5],
      [3, 4],
      [4, 4],
      [6, 5],
      [8, 4],
      [9, 1],
    ],
  },
  goal: {
    check({points}) {
      const {corner, speeds, curvatures} = measureJoint(points);
      const [ratio, jump] = [speeds[1] / speeds[0], curvatures[1] / curvatures[0] - 1];
      const unsolved = (feedback: string) => ({solved: false, feedback});
      if (corner > ALLOWED_CORNER) return unsolved(t`There is a corner of ${fixed(corner, 1)}° at the joint.`);
      if (ratio < SPEED_RATIO) return unsolved(t`The purple curve sets off only ${fixed(ratio)} times as fast.`);
      if (!(Math.abs(jump) <= ALLOWED_JUMP)) {
        return unsolved(t`The corner is gone, but the curvature jumps by ${fixed(100 * Math.abs(jump), 0)}%.`);
      }
      return {solved: true, feedback: t`The joint is $G^2$, though the speed jumps ${fixed(ratio, 1)} times.`};
    },
    solution: ({points}) => ({points: enforceContinuity(points, "G2")}),
  },
  scene(state) {
    const marks = [
      jointMarks(state.points),
      pointHandles(state, "d").map((free, i) =>
        i === 4 || i === 5 ? free : point(free.at, {tone: "ink", size: 3, label: free.label}),
      ),
    ];
    return {panels: [{x: [-0.8, 10], y: [0, 6], grid: 1, marks}], readouts: jointReadouts(state.points)};
  },
});

export const smoothJointExercise: FigureExercise = {
  kind: "figure",
  id: "foundations-joint",
  title: t`Smooth the joint`,
  figure: smoothJoint,
  question: text`Make this joint $G^2$ but not $C^1$: the purple curve must set off at least ${SPEED_RATIO} times as fast as the blue one arrives.`,
  hint: text`Remove the corner with $d_4$ first. Then move $d_5$ until the combs meet. At the end of a cubic, $|\kappa| = \tfrac23\,h/l^2$, where $l$ is the length of the end leg and $h$ is the distance of the next control point from the tangent.`,
  solution: text`The blue curve ends horizontally at $(4, 4)$, with $l = 1$ and $h = 1/2$, so $|\kappa| = 1/3$. Take $d_4 = (6, 4)$, which doubles $l$ and the speed. To keep $h/l^2$ the same, $h$ must be 2, on the same side of the tangent. So $d_5$ can be anywhere on the line $y = 2$, such as $(8, 2)$.`,
};
