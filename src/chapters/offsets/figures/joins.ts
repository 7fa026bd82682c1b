import {defineFigure} from "../../../drawing/figure.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {curve} from "../../../geometry/curve.js";
import {offsetCurves} from "../../../geometry/offset/offset.js";
import {OFFSET_JOINS, type OffsetJoin} from "../../../geometry/offset/options.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {EXAMPLES, TOLERANCE, WINDOW} from "../examples.js";
import {OFFSET_STYLE} from "../offset-marks.js";
import {distanceSlider} from "../sliders.js";

interface State {
  points: readonly Vec[];
  r: number;
  join: OffsetJoin;
}

const JOIN_NAMES: Record<OffsetJoin, string> = {round: t`round`, mitre: t`mitre`, bevel: t`bevel`};

export const joins = defineFigure<State>({
  id: "offsets-joins",
  title: t`Three ways round a corner`,
  caption: t`A plate with sharp corners, and its offset. Behind a mitre or a bevel, the dashed line shows the round join, which stays exactly $r$ from the corner.`,
  source: ["geometry/region/parallel.ts"],
  state: {points: EXAMPLES.plate, r: 0.7, join: "round"},
  controls: () => [
    distanceSlider([0.1, 1]),
    {
      kind: "choice",
      key: "join",
      text: t`join`,
      options: OFFSET_JOINS.map((value) => ({value, text: JOIN_NAMES[value]})),
    },
  ],
  scene(state) {
    const outline = curve({degree: 1, points: [...state.points, state.points[0]]});
    const offset = (join: OffsetJoin) =>
      offsetCurves([outline], {distance: state.r, tolerance: TOLERANCE, side: "outside", join}).runs;
    const marks = [
      line(state.points, {closed: true, tone: "blue", width: 2.5, fill: "grey"}),
      state.join !== "round" && path(offset("round"), BEFORE),
      path(offset(state.join), OFFSET_STYLE),
      pointHandles(state, undefined, (i) => ({name: t`corner ${i}`})),
    ];
    return {panels: [{...WINDOW, marks}]};
  },
});
