// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {color, seriesTone} from "../../drawing/palette.js";
import {bezier} from "../../geometry/curve.js";
import {mobiusInverse} from "../../geometry/rb/mobius.js";
import {rbBasis} from "../../geometry/rb/rb-curve.js";
import {evenSpeedK, speedMoments, unevenness} from "../../geometry/rb/speed.js";
import {linspace} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {basisLowDegrees} from "./figures/basis-low-degrees.js";
import {endDerivatives} from "./figures/end-derivatives.js";
import {evenSpeed} from "./figures/even-speed.js";
import {otherMaps} from "./figures/other-maps.js";
import {slidingPoints} from "./figures/sliding-points.js";
import {threeExamples} from "./figures/three-examples.js";
import {basisTex, examplesTex, halfwayTex, mapTex, matrixFormTex} from "./live-formulas.js";

export function basisChart(opening: StateOf<typeof slidingPoints>): Chart {
  return [
    t`The four cubic RB functions, against u`,
    (Plot) => ({
      height: 200,
      x: {label: "u", insetLeft: 14},
      y: {label: t`RB function`, domain: [0, 1.1]},
      marks: [
        Plot.ruleX([0.5], {stroke: color("orange"), strokeDasharray: "3 3"}),
        opening.points.map((_, i) =>
          Plot.line(linspace(0, 1, 61), {
            x: (u) => u,
            y: (u) => rbBasis(3, opening.k, u)[i],
            stroke: color(seriesTone(i)),
          }),
        ),
        Plot.text(["R₀,₃", "R₁,₃", "R₂,₃", "R₃,₃"], {
          x: (_, i) => mobiusInverse(opening.k, i / 3),
          y: (_, i) => rbBasis(3, 0, i / 3)[i],
          dy: -10,
        }),
      ],
    }),
  ];
}

export function unevennessChart(spaced: StateOf<typeof evenSpeed>): Chart {
  return [
    t`Unevenness against k, with its lowest point`,
    (Plot) => {
      const moments = speedMoments(bezier(spaced.points));
      const best = evenSpeedK(bezier(spaced.points));
      const score = {x: (k: number) => k, y: (k: number) => 100 * unevenness(moments, k)};
      return {
        height: 220,
        x: {label: "k", domain: [-0.9, 5]},
        y: {label: t`unevenness (%)`, domain: [0, Math.max(100, 1.3 * score.y(0))]},
        marks: [
          Plot.line(linspace(-0.9, 5, 119), {...score, stroke: color("ink"), clip: true}),
          Plot.dot([best], {...score, stroke: color("green"), r: 8, clip: best > 5}),
          Plot.dot([spaced.k], {...score, fill: color("orange"), r: 5, clip: true}),
        ],
      };
    },
  ];
}

export const details: readonly Details[] = [
  {figure: slidingPoints, formula: halfwayTex, chart: basisChart},
  {figure: evenSpeed, chart: unevennessChart},
  {figure: basisLowDegrees, formula: ({k}: StateOf<typeof basisLowDegrees>) => basisTex(k)},
  {figure: endDerivatives, formula: matrixFormTex},
  {figure: threeExamples, formula: examplesTex},
  {figure: otherMaps, formula: mapTex},
];
