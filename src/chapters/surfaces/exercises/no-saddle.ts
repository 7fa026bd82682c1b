import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, point, pointHandles} from "../../../drawing/marks.js";
import {surfaceView} from "../../../drawing/shapes/surface-views.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {surfaceCurvature} from "../../../geometry/surface-curvature.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {inReach, type ProfileState, profileCurve, profilePanel, VASE, vaseOf, vasePanel} from "../profile.js";

/** The widest part must have at least this radius, and lie below this height. */
const [WIDTH, HEIGHT] = [1.6, 1.5];
const [FOOT, MOUTH] = [
  [0.8, 0],
  [0.6, 4],
];
const START = [FOOT, [2.6, 1.8], [0.2, 2.6], MOUTH];
const SOLVED = [FOOT, [2.6, 0.4], [1.8, 2.4], MOUTH];

const figure = defineFigure<ProfileState>({
  id: "surfaces-no-saddle",
  title: t`A pot with no saddle`,
  caption: t`A cubic profile with fixed ends, and its surface painted by Gaussian curvature. The widest point must lie in the green box.`,
  source: ["geometry/surface-curvature.ts"],
  state: {points: START, camera: VASE.camera},
  goal: {
    check({points}) {
      const unsolved = (feedback: string) => ({solved: false, feedback});
      if (points.length !== 4 || String([points[0], points[3]]) !== String([FOOT, MOUTH]))
        return unsolved(t`The profile must be a cubic between the given ends.`);
      const [s, profile, vs] = [vaseOf(points), profileCurve(points), linspace(0, 1, 101)];
      const least = Math.min(...vs.map((v) => surfaceCurvature(s, 0, v).gaussian));
      const [r, z] = vs.map((v) => curvePoint(profile, v)).reduce((a, b) => (b[0] > a[0] ? b : a));
      if (least < 0) return unsolved(t`There is still a saddle: $K$ falls to ${fixed(least, 3)}.`);
      if (r < WIDTH) return unsolved(t`There is no saddle, but the greatest radius is only ${fixed(r)}.`);
      if (z > HEIGHT) return unsolved(t`There is no saddle, but the pot is widest at the height ${fixed(z)}.`);
      return {solved: true, feedback: t`The pot is wide, low, and a dome at every point.`};
    },
    solution: () => ({points: SOLVED}),
  },
  scene(state) {
    const {points, camera} = state;
    const {marks, legend, readouts} = surfaceView(vaseOf(points), "gaussian", 3);
    const box = [
      [WIDTH, 0],
      [2.7, 0],
      [2.7, HEIGHT],
      [WIDTH, HEIGHT],
    ];
    const handles = pointHandles(state, "d", (i) => ({move: (to) => ({points: points.with(i, inReach(to))})}));
    const editor = [
      line(box, {closed: true, tone: "green", width: 1, fill: "green", fillOpacity: 0.12}),
      line(points),
      handles.map((free, i) => (i === 1 || i === 2 ? free : point(free.at, {tone: "ink", size: 3, label: free.label}))),
    ];
    return {panels: [{...vasePanel(camera, marks), title: undefined, legend}, profilePanel(points, editor)], readouts};
  },
});

export const noSaddle: FigureExercise = {
  kind: "figure",
  id: "surfaces-no-saddle",
  title: t`A pot with no saddle`,
  figure,
  question: text`Move $d_1$ and $d_2$ so that $K$ is nowhere negative. The pot’s greatest radius must be at least ${WIDTH}, at a height of no more than ${HEIGHT}.`,
  hint: text`A saddle appears wherever the profile is hollow. A Bézier curve has no hollow if its control polygon has none.`,
  solution: text`Keep the polygon turning left at both $d_1$ and $d_2$, and rising all the way. Then the profile always bends towards the axis, as the circles round the axis do, so the principal curvatures have the same sign. Put $d_1$ low and far out to lower the widest part: $d_1 = ${SOLVED[1]}$ and $d_2 = ${SOLVED[2]}$ will do.`,
};
