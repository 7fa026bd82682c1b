// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {color, seriesTone} from "../../drawing/palette.js";
import {t} from "../../i18n/t.js";
import {basisGraphs, secondStageHeights} from "./chart-data.js";
import {curveDesigner, designedCurve} from "./figures/curve-designer.js";
import {flattening, flatteningErrors} from "./figures/flattening.js";
import {freeKnots} from "./figures/free-knots.js";
import {knotMultiplicity} from "./figures/knot-multiplicity.js";
import {curvePointMove, moveCurvePoint} from "./figures/move-curve-point.js";
import {moveNetPoint, netPointMove} from "./figures/move-net-point.js";
import {bothOrders, twoStage} from "./figures/two-stage-evaluation.js";
import {knotTex, secondStageTex} from "./formulas.js";
import {clampedCurve} from "./knot-ruler.js";

export function basisChart(knotted: StateOf<typeof freeKnots>): Chart {
  return [
    t`The basis functions of the curve above, one for each control point`,
    (Plot) => {
      const graphs = basisGraphs(clampedCurve(knotted));
      const peaks = graphs.map((graph) => graph.reduce((a, b) => (b.value > a.value ? b : a)));
      const tone = ({i}: {i: number}) => color(seriesTone(i));
      return {
        height: 200,
        x: {label: "u", domain: [0, 1]},
        y: {label: t`value of each basis function`, domain: [0, 1.15], ticks: [0, 0.5, 1]},
        color: {type: "identity"},
        marks: [
          Plot.ruleX(knotted.inner, {stroke: color("orange"), strokeDasharray: "3 3"}),
          Plot.line(graphs.flat(), {x: "u", y: "value", z: "i", stroke: tone}),
          Plot.text(peaks, {x: "u", y: "value", text: "i", fill: tone, dy: -9}),
        ],
      };
    },
  ];
}

export function smoothnessTex(joint: StateOf<typeof knotMultiplicity>): string {
  return String.raw`C^{k - m} = C^{3 - \orange{${joint.multiplicity}}} = C^{${3 - joint.multiplicity}}`;
}

export function flatteningChart(flat: StateOf<typeof flattening>): Chart {
  return [
    t`The worst error of each method against the number of segments`,
    (Plot) => {
      const errors = flatteningErrors(flat, [0.4, 0.1, 0.025, 0.005, flat.tolerance]);
      const now = errors.filter(({tolerance}) => tolerance === flat.tolerance);
      const of = (name: string) => errors.filter(({method}) => method === name);
      const place = {x: "segments", y: "error"};
      const style = {...place, sort: "segments", stroke: color("purple")};
      return {
        marginRight: 80,
        x: {type: "log", label: t`segments`, tickFormat: "d"},
        y: {type: "log", label: t`worst error`, ticks: 3, tickFormat: "~g"},
        marks: [
          Plot.line(of(t`Fixed step`), {...style, strokeDasharray: "5 4"}),
          Plot.line(of(t`Adaptive`), style),
          Plot.dot(now, {...place, fill: color("red"), r: 4}),
          Plot.text(errors, Plot.selectMaxX({...place, z: "method", text: "method", textAnchor: "start", dx: 8})),
        ],
      };
    },
  ];
}

export function curveMoveChart(bump: StateOf<typeof moveCurvePoint>): Chart {
  return [
    t`How far each point of the curve moved`,
    (Plot) => {
      const moved = curvePointMove(bump);
      return {
        height: 190,
        x: {label: "u", domain: [0, 1]},
        y: {label: t`distance moved`, domain: [0, Math.max(3, moved.length)]},
        marks: [
          Plot.areaY(moved.profile, {x: "u", y: "moved", fill: color("orange"), fillOpacity: 0.15}),
          Plot.line(moved.profile, {x: "u", y: "moved", stroke: color("orange")}),
          Plot.ruleY([moved.length], {stroke: color("grey"), strokeDasharray: "5 4"}),
          Plot.text([moved.length], {
            y: (y) => y,
            text: () => t`B moved this far`,
            frameAnchor: "right",
            dy: moved.length < 1 ? -10 : 10,
          }),
        ],
      };
    },
  ];
}

export function secondStageChart(staged: StateOf<typeof twoStage>): Chart {
  return [
    t`The second stage from the side: the heights of the intermediate polygon and of its curve`,
    (Plot) => {
      const orders = bothOrders(staged);
      const {corners, line, point} = secondStageHeights(orders);
      const dips = (i: number) => 2 * corners[i][1] < corners[i - 1]?.[1] + corners[i + 1]?.[1];
      return {
        height: 220,
        x: {label: orders.second.name, domain: [0, 1], inset: 12},
        y: {label: t`height z`, insetTop: 20, insetBottom: 22, nice: true},
        marks: [
          Plot.line(corners, {stroke: color("purple"), strokeDasharray: "5 4"}),
          Plot.line(line, {stroke: color("purple"), strokeWidth: 3}),
          Plot.dot(corners, {symbol: "square", fill: color("purple"), r: 5}),
          [-14, 15].map((dy) =>
            Plot.text(corners, {
              text: (_, i) => `c${"₀₁₂₃₄"[i]}`,
              filter: (_, i) => dips(i) === dy > 0,
              fill: color("purple"),
              dy,
            }),
          ),
          Plot.dot([point], {fill: color("orange"), r: 6}),
        ],
      };
    },
  ];
}

export function surfaceMoveChart(dent: StateOf<typeof moveNetPoint>): Chart {
  return [
    t`How far the surface moved, along u and along v through the point that moved most`,
    (Plot) => {
      const spread = netPointMove(dent);
      return {
        height: 190,
        x: {label: t`u (solid) or v (dashed), through the peak`, domain: [0, 1]},
        y: {label: t`distance moved`, domain: [0, Math.max(1.5, spread.peak)]},
        marks: [
          Plot.areaY(spread.profiles[0], {x: "at", y: "moved", fill: color("orange"), fillOpacity: 0.15}),
          Plot.line(spread.profiles[0], {x: "at", y: "moved", stroke: color("orange")}),
          Plot.line(spread.profiles[1], {x: "at", y: "moved", stroke: color("ink"), strokeDasharray: "5 5"}),
        ],
      };
    },
  ];
}

export const details: readonly Details[] = [
  {
    figure: freeKnots,
    formula: (knotted: StateOf<typeof freeKnots>) => knotTex(clampedCurve(knotted)),
    chart: basisChart,
  },
  {figure: knotMultiplicity, formula: smoothnessTex},
  {figure: flattening, chart: flatteningChart},
  {figure: moveCurvePoint, chart: curveMoveChart},
  {
    figure: twoStage,
    formula: (staged: StateOf<typeof twoStage>) => secondStageTex(bothOrders(staged)),
    chart: secondStageChart,
  },
  {figure: moveNetPoint, chart: surfaceMoveChart},
  {figure: curveDesigner, formula: (design: StateOf<typeof curveDesigner>) => knotTex(designedCurve(design).shape)},
];
