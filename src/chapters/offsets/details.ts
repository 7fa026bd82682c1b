// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {brief, fixed} from "../../drawing/format.js";
import {color, type Tone} from "../../drawing/palette.js";
import {construct, stations} from "../../geometry/offset/pointwise.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {convergence} from "./approximation-error.js";
import {construction} from "./figures/construction.js";
import {cusps, findCusps} from "./figures/cusps.js";
import {fitting} from "./figures/fitting.js";
import {lastLeg} from "./figures/last-leg.js";

function pair([x, y]: Vec): string {
  return `(${fixed(x)},\\ ${fixed(y)})`;
}

export function offsetPointTex(built: StateOf<typeof construction>): string {
  const here = construct(built, built.u);
  const reached = here.point.map((x, i) => x + built.r * here.normal[i]);
  return String.raw`\begin{aligned} \purple{P_r} &= \orange{P} + r\,\teal{N} \\
&= \orange{${pair(here.point)}} ${built.r < 0 ? "-" : "+"} ${fixed(Math.abs(built.r))}\,\teal{${pair(here.normal)}} \\
&= \purple{${pair(reached)}} \end{aligned}`;
}

export function stepChart(built: StateOf<typeof construction>): Chart {
  return [
    t`The step from the curve to its offset, across and up, along the curve`,
    (Plot) => {
      const here = construct(built, built.u);
      const steps = stations(built);
      return {
        height: 180,
        x: {label: "u", domain: [0, 1]},
        y: {label: t`the step rN: across (solid) and up (dashed)`, domain: [-2.5, 2.5], ticks: 5},
        marks: [
          Plot.line(steps, {x: "u", y: ({normal}) => built.r * normal[0], stroke: color("teal"), strokeWidth: 2}),
          Plot.line(steps, {
            x: "u",
            y: ({normal}) => built.r * normal[1],
            stroke: color("teal"),
            strokeWidth: 2,
            strokeDasharray: "6 5",
          }),
          Plot.dot(here.normal, {x: () => built.u, y: (part) => built.r * part, fill: color("orange"), r: 4.5}),
        ],
      };
    },
  ];
}

export function derivativeTex(touching: StateOf<typeof lastLeg>): string {
  const {levels, leg, derivative} = construct(touching, touching.u);
  const [[wa, wb], [w]] = levels.slice(-2).map((level) => level.weights);
  return String.raw`\begin{aligned} P' &= \frac{3 \cdot ${fixed(wa)} \cdot ${fixed(wb)}}{${fixed(w)}^2}\, \green{${pair(leg[1].map((x, i) => x - leg[0][i]))}} \\ &= ${pair(derivative)} \end{aligned}`;
}

export function curvatureChart(bent: StateOf<typeof cusps>): Chart {
  return [
    t`The curvature along the curve, and the level 1/r at which the offset has a cusp`,
    (Plot) => {
      const {along, cusps} = findCusps(bent);
      const level = 1 / bent.r;
      return {
        height: 190,
        x: {label: "u", domain: [0, 1]},
        y: {label: t`curvature κ (solid) and 1/r (dashed)`, domain: [-0.5, 2], clamp: true, ticks: 5},
        marks: [
          Plot.line(along, {x: "u", y: "curvature", stroke: color("teal"), strokeWidth: 2.5}),
          Plot.ruleY([level], {stroke: color("purple"), strokeWidth: 2, strokeDasharray: "6 5"}),
          Plot.dot(cusps, {x: "u", y: () => level, fill: color("red"), symbol: "diamond2", r: 5.5}),
        ],
      };
    },
  ];
}

export function convergenceChart(fitted: StateOf<typeof fitting>): Chart {
  return [
    t`Error against the number of pieces for both methods, on logarithmic axes`,
    (Plot) => {
      const {polygon, fit} = convergence(fitted.r);
      const draw = ({rows, order}: typeof fit, name: string, tone: Tone, symbol: string) => [
        Plot.line(rows, {x: "pieces", y: "error", stroke: color(tone), strokeWidth: 2}),
        Plot.dot(rows, {x: "pieces", y: "error", fill: color(tone), symbol, r: 4}),
        Plot.text(rows.slice(-1), {
          x: "pieces",
          y: "error",
          text: () => t`${name}: order ${fixed(order, 1)}`,
          fill: color(tone),
          textAnchor: "end",
          dx: -6,
          dy: 14,
        }),
      ];
      return {
        height: 260,
        marginLeft: 78,
        x: {
          type: "log",
          base: 2,
          label: t`pieces`,
          domain: [1, 70],
          ticks: [1, 2, 4, 8, 16, 32, 64],
          tickFormat: (count) => String(count),
        },
        y: {
          type: "log",
          label: t`error`,
          domain: [1e-10, 1],
          ticks: [1e-10, 1e-8, 1e-6, 1e-4, 1e-2, 1],
          tickFormat: (error) => brief(error),
        },
        marks: [draw(polygon, "Tiller–Hanson", "green", "square"), draw(fit, t`fitted`, "purple", "circle")],
      };
    },
  ];
}

export const details: readonly Details[] = [
  {figure: construction, formula: offsetPointTex, chart: stepChart},
  {figure: lastLeg, formula: derivativeTex},
  {figure: cusps, chart: curvatureChart},
  {figure: fitting, chart: convergenceChart},
];
