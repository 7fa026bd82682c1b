import {attempt} from "../../../drawing/attempt.js";
import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, dataHandles} from "../data-marks.js";
import {catmullRom} from "../hermite.js";

export const cubicSpline = defineFigure<DataPoints>({
  id: "interpolation-spline",
  title: t`Two splines through the same points`,
  caption: t`The Catmull–Rom spline’s curvature comb jumps at the data points. The $C^2$ spline’s does not.`,
  source: ["chapters/interpolation/hermite.ts", "geometry/interpolate.ts"],
  state: {
    points: [
      [0.8, 1],
      [3, 2.7],
      [5.6, 2.8],
      [7.4, 1.5],
      [9.4, 1.3],
      [11.2, 2.8],
    ],
  },
  scene(state) {
    const {shape, message} = attempt(() => interpolate(state.points, {spacing: "uniform"}));
    const local = catmullRom(state.points);
    const handles = dataHandles(state);
    const window = {x: [0, 12], y: [0.2, 3.9]} as const;
    const twins = handles.map((each) => ({...each, id: `spline-${each.id}`}));
    return {
      panels: [
        {...window, title: t`Catmull–Rom`, marks: [comb(local, 1), path(local), handles]},
        {...window, title: t`$C^2$ spline`, marks: [shape && [comb(shape, 1), path(shape)], twins]},
      ],
      columns: 1,
      message,
    };
  },
});
