import pipes from "../../../data/pipe-blending.json" with {type: "json"};
import type {Shape} from "../../formats/shape.js";
import {blend} from "../../geometry/blend/blend.js";
import {curve} from "../../geometry/curve.js";
import {heightNet} from "../../geometry/design/height-net.js";
import {surface} from "../../geometry/surface.js";
import {linspace} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

const hundredths = (x: number): number => Math.round(100 * x) / 100 || 0;

const SWAN = [
  [0, 4.5],
  [1, 6],
  [3, 5.5],
  [1, 2],
  [2.5, 0],
  [7, 0],
  [9, 3.5],
  [6.5, 2.5],
  [4.5, 3.5],
];

export const planeCurve = (): Shape => curve({degree: 3, points: SWAN});

const helix = (i: number): number[] => [3 * Math.cos(1.25 * i), 3 * Math.sin(1.25 * i), 0.6 * i].map(hundredths);
const height = (x: number, y: number): number => hundredths(2 * Math.cos(0.9 * x) - 0.12 * y * y);

/** Something to start from, by its name in the menu. */
export const EXAMPLES = Object.fromEntries<() => Shape>([
  [t`Curve in the plane`, planeCurve],
  [t`Curve in space`, () => curve({degree: 3, points: linspace(0, 10, 11).map(helix)})],
  [t`Surface`, () => surface({degree: [3, 3], points: heightNet(5, height)})],
  [
    t`Pipe blend`,
    () => blend({points: pipes.points, weights: [1, 0.05, 0.05, 1], from: {radii: [1, 1]}, to: {radii: [0.7, 0.7]}}),
  ],
]);
