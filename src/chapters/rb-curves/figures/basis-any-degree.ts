import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {lines} from "../../../drawing/marks.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {mobiusInverse} from "../../../geometry/rb/mobius.js";
import {distance, linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {graphPanel, graphRuns, rbGraphs} from "../graphs.js";

/** From each inner peak of the Bernstein polynomials to where k has taken it, if that is far enough for an arrow. */
function peakShifts(n: number, k: number): Vec[][] {
  return linspace(0, 1, n + 1)
    .map((t, i) => [t, mobiusInverse(k, t)].map((u) => [u, bernsteinBasis(n, t)[i]]))
    .filter(([from, to]) => distance(from, to) > 0.02);
}

export const basisAnyDegree = defineFigure({
  id: "rb-curves-functions",
  title: t`RB functions of any degree`,
  caption: t`The RB functions of degree $n$, each numbered with its index $i$, over the dashed Bernstein polynomials. Each peak moves sideways and keeps its height.`,
  source: ["geometry/rb/rb-curve.ts"],
  state: {n: 4, k: -0.5},
  controls: () => [
    {kind: "slider", key: "n", text: t`degree $n$`, min: 1, max: 10, step: 1},
    {...K_SLIDER, min: -0.99, max: 9},
  ],
  scene: ({n, k}) => ({
    panels: [
      graphPanel("R_{i,n}", 2, [
        lines(
          graphRuns((u) => bernsteinBasis(n, u)),
          {...BEFORE, width: 1},
        ),
        rbGraphs(n, k, String),
        lines(peakShifts(n, k), {tone: "ink", width: 1.5, arrow: true}),
      ]),
    ],
    readouts: [
      {
        text: t`peaks at $u$`,
        value: linspace(0, 1, n + 1)
          .map((t) => fixed(mobiusInverse(k, t)))
          .join(", "),
      },
    ],
  }),
});
