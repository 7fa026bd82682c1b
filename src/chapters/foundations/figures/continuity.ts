import data from "../../../../data/foundations.json" with {type: "json"};
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {dots, point, pointHandles} from "../../../drawing/marks.js";
import {sampleCurve, toPoints} from "../../../geometry/sample.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {
  enforceContinuity,
  jointMarks,
  jointReadouts,
  measureJoint,
  SMOOTHNESS,
  type Smoothness,
  twoCubics,
} from "../joined-cubics.js";

/** The points are those that the reader placed, so a looser rule gives them back. */
interface State {
  points: readonly Vec[];
  smoothness: Smoothness;
}

/** The control points that each rule leaves no freedom. */
const FIXED_POINTS: Partial<Record<Smoothness, number[]>> = {C1: [4], C2: [4, 5]};

export const continuity = defineFigure<State>({
  id: "foundations-continuity",
  title: t`Five ways to join two curves`,
  caption: t`Two cubics meet at $d_3$, with their curvature combs, and dots at equal steps of $u$. A control point that the chosen rule fixes is drawn as a small square.`,
  source: ["chapters/foundations/joined-cubics.ts", "geometry/curvature.ts"],
  state: {points: data.joint, smoothness: "G1"},
  controls: () => [
    {
      kind: "choice",
      key: "smoothness",
      text: t`joint`,
      options: SMOOTHNESS.map((value) => ({value, text: `$${value[0]}^${value[1]}$`})),
    },
  ],
  shapes: ({points, smoothness}) => twoCubics(enforceContinuity(points, smoothness)),
  scene(state) {
    const points = enforceContinuity(state.points, state.smoothness);
    const handles = pointHandles<State>({...state, points}, "d", (i) => ({
      move: (to) => ({points: replaced(state.points, i, to)}),
    }));
    const marks = [
      jointMarks(points),
      twoCubics(points).map((side, i) =>
        dots(toPoints(sampleCurve(side, 13), 2), {tone: i ? "purple" : "blue", size: 3.5}),
      ),
      handles.map((free, i) =>
        FIXED_POINTS[state.smoothness]?.includes(i)
          ? point(free.at, {label: free.label, tone: "grey", shape: "square"})
          : free,
      ),
    ];
    return {
      panels: [{x: [-0.2, 10.2], y: [-0.5, 5.2], marks}],
      readouts: jointReadouts(points),
      message: measureJoint(points).speeds.includes(0)
        ? t`A leg at the joint has no length, so it gives no direction to match.`
        : undefined,
    };
  },
});
