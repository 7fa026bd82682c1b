import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {RUNGE_PANEL, rungeMarks} from "../data-marks.js";
import {chebyshevPoints, rungeError, rungePoint, rungePolynomial} from "../lagrange.js";

function rungeSpline(parameters: readonly number[]): (u: number) => Vec {
  const spline = interpolate(parameters.map(rungePoint), {spacing: "uniform"});
  return (u) => curvePoint(spline, (u + 1) / 2);
}

export const runge = defineFigure({
  id: "interpolation-runge",
  title: t`Runge’s wiggles`,
  caption: t`A curve through $n + 1$ points of the bell $y = 1/(1 + 25u^2)$.`,
  source: ["chapters/interpolation/lagrange.ts"],
  state: {n: 8, method: "even"},
  controls: () => [
    {kind: "slider", key: "n", text: "$n$", min: 2, max: 20, step: 1},
    {
      kind: "choice",
      key: "method",
      text: t`method`,
      options: [
        {value: "even", text: t`even steps`},
        {value: "chebyshev", text: t`Chebyshev`},
        {value: "spline", text: t`spline`},
      ],
    },
  ],
  scene({n, method}) {
    const parameters = method === "chebyshev" ? chebyshevPoints(n) : linspace(-1, 1, n + 1);
    const graph = method === "spline" ? rungeSpline(parameters) : rungePolynomial(parameters);
    return {
      panels: [{...RUNGE_PANEL, marks: rungeMarks(parameters, graph)}],
      readouts: [{text: t`largest error`, value: brief(rungeError(graph))}],
    };
  },
});
