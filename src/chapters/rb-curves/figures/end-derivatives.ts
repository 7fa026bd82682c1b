import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {arrow, label, path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {rbAsBezier} from "../../../geometry/rb/rb-curve.js";
import {addScaled, distance, norm} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";

const POLYGONS: Record<number, number[][]> = {
  1: [
    [0, 0.4],
    [2.2, 1.2],
  ],
  2: [
    [0, 0],
    [1.4, 1.5],
    [3.1, 1.1],
  ],
  3: [
    [0, 0],
    [0.4, 1.5],
    [3.2, 3],
    [4.3, 2.1],
  ],
};

export const endDerivatives = defineFigure({
  id: "rb-curves-tangents",
  title: t`The derivatives at the ends`,
  caption: t`An RB curve with its end derivatives, each drawn divided by $n$. At $k = 0$ each arrow is as long as its leg of the polygon.`,
  source: ["geometry/rb/rb-curve.ts", "geometry/curve-evaluate.ts"],
  state: {n: 3, points: POLYGONS[3], k: 0.6},
  controls: () => [
    {
      kind: "choice",
      key: "n",
      text: t`degree $n$`,
      options: [1, 2, 3].map((n) => ({value: n, text: `${n}`})),
      also: ({n}) => ({points: POLYGONS[n]}),
    },
    {...K_SLIDER, min: -0.5, max: 1},
  ],
  shapes: (state) => [rbAsBezier(state)],
  scene(state) {
    const {points} = state;
    const n = points.length - 1;
    const c = rbAsBezier(state);
    const ends = [0, 1].map((u) => {
      const [at, velocity] = curveDerivatives(c, u, 1);
      const leg = distance(at, points[u ? n - 1 : 1]);
      return {u, at, tip: addScaled(at, velocity, 1 / n), legs: leg > 0 ? norm(velocity) / leg : Number.NaN};
    });
    const arrows = ends.map(({u, at, tip}) => [
      arrow(at, tip, {tone: "green"}),
      label(tip, `P'(${u})/n`, {tone: "green", side: u ? "s" : "n"}),
    ]);
    return {
      panels: [
        {x: [-1, 7], y: [-0.5, 3.6], marks: [path(c), equalStepDots(state), controlPolygon(state, "d"), arrows]},
      ],
      readouts: ends.map(({u, legs}) => ({
        text: u ? t`$|P'(1)|$ ÷ last leg` : t`$|P'(0)|$ ÷ first leg`,
        value: Number.isNaN(legs) ? t`no leg` : fixed(legs),
        tone: "green",
      })),
      message: ends.some(({legs}) => Number.isNaN(legs))
        ? t`An end leg has no length, so the speed at that end is zero.`
        : undefined,
    };
  },
});
