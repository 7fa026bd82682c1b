import {attempt} from "../../../drawing/attempt.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path, pointHandles} from "../../../drawing/marks.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, WINDOW} from "../data-marks.js";

export const throughPoints = defineFigure<DataPoints>({
  id: "interpolation-through",
  title: t`A curve through eight points`,
  caption: t`A smooth curve that passes through the data points $q_0$ to $q_7$, in that order.`,
  source: ["geometry/interpolate.ts"],
  state: {
    points: [
      [1, 1.2],
      [4.2, 1.5],
      [7, 3.6],
      [5.8, 5.2],
      [4.6, 3.6],
      [7, 1],
      [9.4, 2.2],
      [11, 4.4],
    ],
  },
  shapes: ({points}) => [interpolate(points, {spacing: "centripetal"})],
  scene(state) {
    const {shape, message} = attempt(() => interpolate(state.points, {spacing: "centripetal"}));
    return {panels: [{...WINDOW, marks: [shape && path(shape), pointHandles(state, "q")]}], message};
  },
});
