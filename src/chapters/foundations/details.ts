// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {coordinates, fixed} from "../../drawing/format.js";
import {color, seriesTone} from "../../drawing/palette.js";
import {bernsteinBasis} from "../../geometry/bernstein.js";
import {curvature} from "../../geometry/curvature.js";
import {bezier} from "../../geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../geometry/curve-evaluate.js";
import {linspace, norm} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {cornerArc, liftedArc} from "./corner-arc.js";
import {bernstein} from "./figures/bernstein.js";
import {cone} from "./figures/cone.js";
import {continuity} from "./figures/continuity.js";
import {osculatingCircle} from "./figures/osculating-circle.js";
import {rationalBasis, rationalCubic} from "./figures/rational-cubic.js";
import {enforceContinuity, twoCubics} from "./joined-cubics.js";

export function blendTex(blended: StateOf<typeof bernstein>): string {
  const combination = (values: readonly number[]) =>
    values.map((value, i) => `\\${seriesTone(i)}{${fixed(value, 3)}}\\,d_${i}`).join(" + ");
  return String.raw`\orange{P} = ${combination(bernsteinBasis(3, blended.u))}`;
}

export function weightsTableTex(weighted: StateOf<typeof rationalCubic>): string {
  const unweighted = bernsteinBasis(3, weighted.u);
  const products = unweighted.map((value, i) => weighted.weights[i] * value);
  const row = (values: readonly number[]) =>
    [
      ...values.map((value, i) => `\\${seriesTone(i)}{${fixed(value, 3)}}`),
      fixed(
        values.reduce((a, b) => a + b),
        3,
      ),
    ].join(" & ");
  return String.raw`\small\begin{array}{r|cccc|c}
i & 0 & 1 & 2 & 3 & \text{${t`sum`}} \\ \hline
B_{i,3} & ${row(unweighted)} \\
w_i B_{i,3} & ${row(products)} \\
R_i & ${row(rationalBasis(weighted.weights, weighted.u))}
\end{array}`;
}

export function projectionTex(lifted: StateOf<typeof cone>): string {
  const [liftedX, liftedY, liftedW] = curvePoint(liftedArc(lifted.weights), lifted.u).map((x) => fixed(x));
  const projected = coordinates(curvePoint(cornerArc(lifted.weights), lifted.u));
  return String.raw`\orange{P} = \frac{\purple{(${liftedX}, ${liftedY})}}{\purple{${liftedW}}} = \orange{${projected}}`;
}

export function curvatureChart(bent: StateOf<typeof osculatingCircle>): Chart {
  return [
    t`Curvature along the curve. It crosses zero at an inflection.`,
    (Plot) => {
      const curve = bezier(bent.points);
      const at = (u: number) => [u, curvature(curve, u)];
      return {
        height: 190,
        x: {label: "u", domain: [0, 1]},
        y: {label: t`curvature κ`, domain: [-1.5, 1.5]},
        marks: [
          Plot.ruleY([0], {stroke: color("grey")}),
          Plot.line(linspace(0, 1, 121).map(at), {stroke: color("teal"), strokeWidth: 2, clip: true}),
          Plot.dot([at(bent.u)], {fill: color("orange"), r: 5, clip: true}),
        ],
      };
    },
  ];
}

export function speedChart(joint: StateOf<typeof continuity>): Chart {
  return [
    t`Speed along the two curves. It has no jump at a C¹ joint.`,
    (Plot) => ({
      height: 170,
      x: {label: "u", domain: [0, 2], ticks: 4},
      y: {label: t`speed`, zero: true},
      marks: [
        Plot.ruleX([1], {stroke: color("grey"), strokeDasharray: "3 4"}),
        twoCubics(enforceContinuity(joint.points, joint.smoothness)).map((half, i) =>
          Plot.line(
            linspace(0, 1, 41).map((u) => [i + u, norm(curveDerivatives(half, u, 1)[1])]),
            {stroke: color(i ? "purple" : "blue"), strokeWidth: 2},
          ),
        ),
      ],
    }),
  ];
}

export const details: readonly Details[] = [
  {figure: bernstein, formula: blendTex},
  {figure: rationalCubic, formula: weightsTableTex},
  {figure: cone, formula: projectionTex},
  {figure: osculatingCircle, chart: curvatureChart},
  {figure: continuity, chart: speedChart},
];
