// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {brief, fixed} from "../../drawing/format.js";
import {color} from "../../drawing/palette.js";
import {linspace} from "../../geometry/vector.js";
import {shapeInvariants} from "../../geometry/weights/uniform-cubic.js";
import {t} from "../../i18n/t.js";
import {conicCurvatures, conics} from "./figures/conics.js";
import {collinearPoints, curveFamily} from "./figures/curve-family.js";
import {displacements, localSupport} from "./figures/local-support.js";
import {bezierForms, sameInvariants} from "./figures/shape-invariants.js";
import {rationalBasisSamples, zeroToInfinity} from "./figures/zero-to-infinity.js";

export function fractionChart(family: StateOf<typeof curveFamily>): Chart {
  return [
    t`How far P is along its line, against the weight`,
    (Plot) => {
      const {alpha, beta} = collinearPoints(family);
      const at = (weight: number) => [weight, (weight * alpha) / (1 - alpha + weight * alpha)];
      return {
        height: 190,
        x: {label: t`weight w₃`, type: "log", ticks: [0.03, 0.1, 0.3, 1, 3, 10, 30], tickFormat: String},
        y: {label: t`fraction β of the way from m to d₃`, domain: [0, 1], ticks: 4},
        marks: [
          Plot.line(
            linspace(-1, 1, 41).map((power) => at(50 ** power)),
            {stroke: color("green"), strokeWidth: 2},
          ),
          Plot.dot([[1, alpha]], {fill: color("purple"), r: 4}),
          Plot.dot([[family.weight, beta]], {fill: color("orange"), r: 5}),
          Plot.text(
            [
              [1, alpha, "n"],
              [family.weight, beta, "P"],
            ],
            {text: ([, , name]) => name, dx: 8, dy: 12},
          ),
        ],
      };
    },
  ];
}

export function basisChart(extreme: StateOf<typeof zeroToInfinity>): Chart {
  return [
    t`The rational basis functions along the curve; that of point 3 is drawn thick`,
    (Plot) => {
      const all = rationalBasisSamples(extreme);
      return {
        height: 190,
        x: {label: "u"},
        y: {label: t`R₃ (thick) and the other rational basis functions`, domain: [0, 1]},
        marks: [
          Plot.line(
            all.filter(({j}) => j !== 3),
            {x: "u", y: "value", z: "j", stroke: color("grey"), strokeWidth: 1},
          ),
          Plot.line(
            all.filter(({j}) => j === 3),
            {x: "u", y: "value", stroke: color("orange"), strokeWidth: 3},
          ),
        ],
      };
    },
  ];
}

export function invariantsTex(converted: StateOf<typeof sameInvariants>): string {
  const bar = bezierForms(converted).changed.weights;
  const [c1, c2] = shapeInvariants(bar);
  return String.raw`\begin{aligned}
C_1 &= \frac{\bar w_0 \bar w_2}{\bar w_1^2} = \frac{${brief(bar[0], 4)} \cdot ${brief(bar[2], 4)}}{${brief(bar[1], 4)}^2} = ${fixed(c1, 3)} \\[6pt]
C_2 &= \frac{\bar w_1 \bar w_3}{\bar w_2^2} = \frac{${brief(bar[1], 4)} \cdot ${brief(bar[3], 4)}}{${brief(bar[2], 4)}^2} = ${fixed(c2, 3)}
\end{aligned}`;
}

export function displacementChart(edit: StateOf<typeof localSupport>): Chart {
  return [
    t`How far each point of the curve has moved`,
    (Plot) => ({
      height: 170,
      x: {label: t`u (each unit is one segment)`, ticks: linspace(0, 8, 9), grid: true},
      y: {label: t`distance moved`, domain: [0, 2]},
      marks: [
        Plot.areaY(displacements(edit), {x: "u", y: "moved", fill: color("orange"), fillOpacity: 0.6}),
        Plot.ruleY([0]),
      ],
    }),
  ];
}

export function discriminantTex(conic: StateOf<typeof conics>): string {
  return String.raw`4\,(\orange{w_1^2} - 1) = ${fixed(4 * (conic.weight ** 2 - 1))}`;
}

export function curvatureChart(conic: StateOf<typeof conics>): Chart {
  return [
    t`The curvature along the arc`,
    (Plot) => ({
      height: 170,
      x: {label: "u", domain: [0, 1]},
      y: {label: t`curvature`, zero: true, nice: true},
      marks: [
        Plot.line(conicCurvatures(conic), {x: "u", y: "curvature", stroke: color("teal"), strokeWidth: 2.5}),
        Plot.ruleY([0]),
      ],
    }),
  ];
}

export const details: readonly Details[] = [
  {figure: curveFamily, chart: fractionChart},
  {figure: zeroToInfinity, chart: basisChart},
  {figure: sameInvariants, formula: invariantsTex},
  {figure: localSupport, chart: displacementChart},
  {figure: conics, formula: discriminantTex, chart: curvatureChart},
];
