// The formulas and charts that follow a figure's state, on the chapter's page and in a lecture.

import type {Chart, Details, StateOf} from "../../drawing/details.js";
import {color} from "../../drawing/palette.js";
import {blend} from "../../geometry/blend/blend.js";
import {blendTube} from "../../geometry/blend/tube.js";
import {t} from "../../i18n/t.js";
import {toDegrees} from "./angles.js";
import {bendRadii, curvatureAndTorsion, foldRatios, sectionAngles} from "./chart-data.js";
import {axisTex} from "./exact-axis.js";
import {controlPoints} from "./figures/control-points.js";
import {doubleReflectionFrames, frameError} from "./figures/double-reflection-frames.js";
import {ellipticalBlend, ellipticalPipes} from "./figures/elliptical-pipes.js";
import {circleTex, equalRadii} from "./figures/equal-radii.js";
import {foldedTube, generatrixTubeFor} from "./figures/folded-tube.js";
import {frameTwist} from "./figures/frame-twist.js";
import {joinedPipes} from "./figures/joined-pipes.js";

export function bendChart(joint: StateOf<typeof joinedPipes>): Chart {
  return [
    t`The radius of curvature along the axis; the tube folds wherever it falls below the pipe's radius`,
    (Plot) => {
      const end = {radii: [joint.radius, joint.radius]} as const;
      const tube = blendTube(blend({...joint, from: end, to: end}));
      return {
        height: 190,
        x: {label: t`arc length s`},
        y: {
          label: t`radius of curvature`,
          type: "log",
          domain: [0.1, 20],
          ticks: [0.1, 0.3, 1, 3, 10],
          tickFormat: String,
        },
        marks: [
          Plot.ruleY([joint.radius], {stroke: color("red"), strokeDasharray: "6 4"}),
          Plot.text([t`pipe radius`], {y: joint.radius, frameAnchor: "middle", dy: 10, fill: color("red")}),
          Plot.line(bendRadii(tube.spine, 100), {x: "s", y: "radius", stroke: color("teal"), clip: true}),
        ],
      };
    },
  ];
}

export function foldChart(squeezed: StateOf<typeof foldedTube>): Chart {
  return [
    t`Radius times curvature along the tube; it folds where this exceeds 1`,
    (Plot) => {
      const squeezedTube = generatrixTubeFor(squeezed);
      const rows = foldRatios(squeezedTube);
      return {
        height: 190,
        x: {label: "u"},
        y: {label: t`radius × curvature`, zero: true},
        marks: [
          Plot.areaY(rows, {x: "u", y1: 1, y2: ({ratio}) => Math.max(1, ratio), fill: color("red"), fillOpacity: 0.35}),
          Plot.ruleY([1], {stroke: color("red"), strokeDasharray: "6 4"}),
          Plot.line(rows, {x: "u", y: "ratio", stroke: color("teal")}),
        ],
      };
    },
  ];
}

export function torsionChart(rolled: StateOf<typeof frameTwist>): Chart {
  return [
    t`Curvature and torsion along the axis; between the skew pipes the torsion is largest near the ends`,
    (Plot) => {
      const rows = curvatureAndTorsion(rolled);
      return {
        x: {label: "u"},
        y: {label: t`curvature κ (solid) and torsion τ (dashed)`},
        marks: [
          Plot.ruleY([0], {stroke: color("grey")}),
          Plot.line(rows, {x: "u", y: "curvature", stroke: color("teal")}),
          Plot.line(rows, {x: "u", y: "torsion", stroke: color("purple"), strokeDasharray: "6 4"}),
        ],
      };
    },
  ];
}

export function frameErrorChart(carried: StateOf<typeof doubleReflectionFrames>): Chart {
  return [
    t`The error of the last U against the number of steps, on logarithmic scales; it falls as the fourth power`,
    (Plot) => {
      const errors = [2, 4, 8, 16, 32].map((steps) => [steps, toDegrees(frameError(steps))]);
      return {
        height: 200,
        marginLeft: 64,
        x: {label: t`steps`, type: "log", ticks: [2, 4, 8, 16, 32], tickFormat: String},
        y: {
          label: t`error in degrees`,
          type: "log",
          domain: [2e-5, 3],
          ticks: [0.0001, 0.001, 0.01, 0.1, 1],
          tickFormat: String,
        },
        marks: [
          Plot.line(errors, {stroke: color("teal"), marker: "dot"}),
          Plot.dot([[carried.steps, toDegrees(frameError(carried.steps))]], {fill: color("orange"), r: 5}),
        ],
      };
    },
  ];
}

export function turnChart(oval: StateOf<typeof ellipticalPipes>): Chart {
  return [
    t`The turn of the ellipse along the axis: large and steep at the ends on the Frenet frame, small and level at the ends with the least twist`,
    (Plot) => {
      const rows = sectionAngles(ellipticalBlend(oval));
      const middle = [rows.find(({s}) => s > rows[rows.length - 1].s / 2)];
      return {
        height: 210,
        x: {label: t`arc length s`},
        y: {label: t`turn of the ellipse, in degrees`, nice: true},
        marks: [
          Plot.line(rows, {x: "s", y: "frenet", stroke: color("grey"), strokeDasharray: "6 4"}),
          Plot.line(rows, {x: "s", y: "leastTwist", stroke: color("blue")}),
          Plot.text(middle, {x: "s", y: "frenet", text: [t`Frenet frame`], fill: color("grey"), dy: -12}),
          Plot.text(middle, {x: "s", y: "leastTwist", text: [t`least twist`], fill: color("blue"), dy: -12}),
        ],
      };
    },
  ];
}

export const details: readonly Details[] = [
  {figure: joinedPipes, chart: bendChart},
  {figure: foldedTube, chart: foldChart},
  {figure: frameTwist, chart: torsionChart},
  {figure: doubleReflectionFrames, chart: frameErrorChart},
  {figure: ellipticalPipes, chart: turnChart},
  {figure: controlPoints, formula: axisTex},
  {figure: equalRadii, formula: circleTex},
];
