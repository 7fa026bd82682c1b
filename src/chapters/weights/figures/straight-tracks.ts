import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, line, lines, path} from "../../../drawing/marks.js";
import {BEFORE, controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import type {Vec} from "../../../geometry/vector.js";
import {conicArc} from "../../../geometry/weights/conic.js";
import {weightLine} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {pointsAtEqualSteps} from "../equal-steps.js";
import {weightHandle} from "../weight-handle.js";

interface State {
  points: readonly Vec[];
  weight: number;
}

const WEIGHTS = [0.05, 20] as const;

export const straightTracks = defineFigure<State>({
  id: "weights-tracks",
  title: t`A weight pulls an arch`,
  caption: t`A curve with three control points. The middle one has the weight $w_1$, and the other two have weight 1. Each dot keeps its value of the parameter $u$, and its green line is the track that it follows as $w_1$ changes. At $w_1 = 0$ the curve is the dashed line.`,
  source: ["geometry/weights/conic.ts", "geometry/weights/weight-line.ts"],
  state: {
    points: [
      [0.8, 0.3],
      [5.6, 4.3],
      [9.2, 0.3],
    ],
    weight: 1,
  },
  controls: () => [{...weightSlider("weight", 1, ...WEIGHTS), play: 6}],
  shapes: (state) => [conicArc(state)],
  scene(state) {
    const arc = conicArc(state);
    const [now, atWeightZero] = [arc, conicArc({...state, weight: 0})].map((c) => pointsAtEqualSteps(c, 0.2, 0.8, 7));
    const marks = [
      line([state.points[0], state.points[2]], BEFORE),
      lines(
        atWeightZero.map((start) => [start, state.points[1]]),
        {tone: "green", width: 1, opacity: 0.7},
      ),
      path(arc),
      dots(now, {tone: "orange", size: 3.5}),
      controlPolygon(state, "d"),
      {...weightHandle(weightLine(arc, 1, 0.5), state.weight, WEIGHTS), side: "se"} as const,
    ];
    return {
      panels: [{x: [0, 10], y: [-0.3, 4.9], marks}],
      readouts: [{text: "$w_1$", value: fixed(state.weight), tone: "orange"}],
    };
  },
});
