import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, lines, path, trace} from "../../../drawing/marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {type Fit, fitCurve} from "../../../geometry/fit/approximate.js";
import {t} from "../../../i18n/t.js";
import {TRUTH, WINDOW} from "../data-marks.js";
import {errorFromTruth, measure, wave} from "../noisy-data.js";

const DATA = measure(wave, 40, 0.25);

function fitWave(count: number): Fit {
  return fitCurve(DATA, {count, parameters: "uniform"});
}

export const leastSquares = defineFigure({
  id: "interpolation-least-squares",
  title: t`A least-squares fit`,
  caption: t`Forty noisy points of a wave. The cubic B-spline makes the sum of the squares of the red lengths least.`,
  source: ["geometry/fit/approximate.ts", "geometry/fit/least-squares.ts"],
  state: {count: 5},
  controls: () => [{kind: "slider", key: "count", text: t`control points`, min: 4, max: DATA.length, step: 1}],
  shapes: ({count}) => [fitWave(count).curve],
  scene({count}) {
    const {curve, parameters, rmsError} = fitWave(count);
    const residuals = DATA.map((q, j) => [q, curvePoint(curve, parameters[j])]);
    const residual = {tone: "red", width: 1.5} as const;
    return {
      panels: [
        {
          ...WINDOW,
          legend: [
            {...TRUTH, text: t`true wave`},
            {tone: "blue", width: 2.5, text: t`fit`},
            {...residual, text: t`residuals`},
          ],
          marks: [
            trace(wave, [0, 1], TRUTH),
            lines(residuals, residual),
            path(curve),
            dots(DATA, {tone: "ink", size: 3}),
          ],
        },
      ],
      readouts: [
        {text: t`RMS error from the points`, value: fixed(rmsError, 3), tone: "red"},
        {text: t`from the true wave`, value: fixed(errorFromTruth(curve, wave), 3)},
      ],
    };
  },
});
