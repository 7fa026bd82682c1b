import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import type {Camera} from "../../../drawing/scene.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {creaseAngle, inLine, JOINT, JOINT_CAMERA, joinedPatches, jointScene, LONGER} from "../joined-patches.js";

/** In degrees: what a careful hand can reach. */
const ALLOWED_CREASE = 2;
const FIXED = {...JOINT, before: [0.5, 1.6, 0.4]};
const SOLVED = inLine(FIXED, LONGER);

const figure = defineFigure<{after: readonly number[]; stripes: boolean; camera: Camera}>({
  id: "surfaces-smooth-seam",
  title: t`Iron out the crease`,
  caption: t`Two patches that share the orange edge. Only the points $c_j$ can move, straight up and down.`,
  source: ["chapters/surfaces/joined-patches.ts"],
  state: {after: [0.3, 1.8, 0.2], stripes: false, camera: JOINT_CAMERA},
  controls: () => [{kind: "toggle", key: "stripes", text: t`zebra stripes`}],
  goal: {
    check({after}) {
      const crease = creaseAngle(joinedPatches({...FIXED, after}, LONGER));
      return crease <= ALLOWED_CREASE
        ? {solved: true, feedback: t`The normals agree all along the seam.`}
        : {solved: false, feedback: t`Somewhere on the seam, the normals differ by ${fixed(crease, 1)}°.`};
    },
    solution: () => ({after: SOLVED}),
  },
  scene: (state) => jointScene({...FIXED, ...state}, LONGER, ["after"]),
});

export const smoothSeam: FigureExercise = {
  kind: "figure",
  id: "surfaces-smooth-seam",
  title: t`Iron out the crease`,
  figure,
  question: text`Move $c_0$, $c_1$ and $c_2$ until the crease is under ${ALLOWED_CREASE}° all along the seam. The heights of the $a_j$ are $${FIXED.before}$, and those of the $b_j$ are $${FIXED.seam}$. Seen from above, the purple legs are ${LONGER} times as long as the green ones.`,
  hint: text`Each purple leg must continue its green leg. Turn the view until you look along the seam, or work the heights out and type them.`,
  solution: text`With $\lambda = ${LONGER}$, Eq. (7) gives $c_j = b_j + ${LONGER}\,(b_j - a_j)$. The three heights are $${SOLVED}$. The middle point matters too, although it is not on the surface: with only the outer two right, the crease vanishes at the seam’s ends and nowhere else.`,
};
