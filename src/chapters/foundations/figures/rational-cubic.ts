import data from "../../../../data/foundations.json" with {type: "json"};
import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {seriesTone} from "../../../drawing/palette.js";
import {beforeAndAfter, controlPolygon, curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {bezier} from "../../../geometry/curve.js";
import {dot} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {basisDiscs, basisGraph} from "../basis-graph.js";
import type {CurveState} from "../curve-state.js";

/** Each Bernstein polynomial times its weight, over the sum of them all. */
export function rationalBasis(weights: readonly number[], u: number): number[] {
  const basis = bernsteinBasis(weights.length - 1, u);
  const total = dot(basis, weights);
  return basis.map((value, i) => (weights[i] * value) / total);
}

export const rationalCubic = defineFigure<CurveState & {weights: readonly number[]}>({
  id: "foundations-weights",
  title: t`A cubic with four weights`,
  caption: t`The blue curve has the weights of the sliders, and the dashed one has equal weights. The disc at $d_i$ has an area in proportion to $R_i(u)$, which the graph shows for every $u$.`,
  source: ["geometry/curve-evaluate.ts"],
  state: {points: data.basisPolygon, weights: [1, 4, 1, 1], u: 0.42},
  controls: () => [
    ...[0, 1, 2, 3].map((i) => ({...weightSlider(`weights.${i}`, i), tone: seriesTone(i)})),
    {kind: "button", text: t`Equal weights`, apply: () => ({weights: [1, 1, 1, 1]})},
  ],
  shapes: ({points, weights}) => [bezier(points, weights)],
  scene(state) {
    const {points, weights, u} = state;
    const c = bezier(points, weights);
    const values = rationalBasis(weights, u);
    const name = (i: number) => `R_{${i}}`;
    const marks = [
      basisDiscs(points, values),
      beforeAndAfter(bezier(points), c),
      controlPolygon(state, "d"),
      {...curveHandle(c, u, [0, 1], "P"), side: "se" as const},
    ];
    const graph = basisGraph((at) => rationalBasis(weights, at), name, u);
    return {
      panels: [
        {x: [0, 7], y: [0, 6], marks},
        {x: [0, 1], y: [0, 1.12], aspect: 7 / 6, axes: {x: "u", y: "R_i(u)"}, marks: graph},
      ],
      readouts: values.map((value, i) => ({text: `$${name(i)}$`, value: fixed(value, 3), tone: seriesTone(i)})),
    };
  },
});
