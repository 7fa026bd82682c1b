import {defineFigure} from "../../drawing/figure.js";
import {lines} from "../../drawing/marks.js";
import {bernsteinBasis} from "../../geometry/bernstein.js";
import {mobiusInverse} from "../../geometry/rb/mobius.js";
import {linspace} from "../../geometry/vector.js";
import {BEFORE, graphPanel, graphRuns, K_SLIDER, listed, rbGraphs} from "./parts.js";

export const anyDegree = defineFigure({
  id: "rb-curves-functions",
  title: "RB functions of any degree",
  caption:
    "The RB functions of degree $n$, over the dashed Bernstein polynomials. Each peak moves sideways and keeps its height.",
  source: ["geometry/rb/rb-curve.ts"],
  state: {n: 4, k: -0.4},
  controls: () => [
    {kind: "slider", key: "n", text: "$n$", min: 1, max: 10, step: 1},
    {...K_SLIDER, min: -0.99, max: 10},
  ],
  scene: ({n, k}) => ({
    panels: [
      graphPanel("RB_{n,i}", 2, [
        lines(
          graphRuns((u) => bernsteinBasis(n, u)),
          {...BEFORE, width: 1},
        ),
        rbGraphs(n, k),
      ]),
    ],
    readouts: [{text: "peaks at $u$", value: listed(linspace(0, 1, n + 1).map((t) => mobiusInverse(k, t)))}],
  }),
});
