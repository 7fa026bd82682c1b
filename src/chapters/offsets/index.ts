import type {AnyFigure} from "../../drawing/figure.js";
import {nurbsPieces} from "./figures/bezier-pieces.js";
import {construction} from "./figures/construction.js";
import {cusps} from "./figures/cusps.js";
import {fitting} from "./figures/fitting.js";
import {joins} from "./figures/joins.js";
import {lastLeg} from "./figures/last-leg.js";
import {cubicFamily, quinticFamily} from "./figures/parallel-curves.js";
import {bracketOffset, partWithHoles} from "./figures/part-with-holes.js";
import {pocketMilling} from "./figures/pocket-milling.js";
import {pythagoreanHodograph} from "./figures/pythagorean-hodograph.js";
import {rationalDeCasteljau} from "./figures/rational-de-casteljau.js";
import {trimming} from "./figures/trimming.js";

export {convergence} from "./approximation-error.js";
export * from "./details.js";
export {findCusps} from "./figures/cusps.js";
export {
  bracketOffset,
  construction,
  cubicFamily,
  cusps,
  fitting,
  joins,
  lastLeg,
  nurbsPieces,
  partWithHoles,
  pocketMilling,
  pythagoreanHodograph,
  quinticFamily,
  rationalDeCasteljau,
  trimming,
};

export const figures: readonly AnyFigure[] = [
  construction,
  nurbsPieces,
  rationalDeCasteljau,
  lastLeg,
  cubicFamily,
  quinticFamily,
  cusps,
  pythagoreanHodograph,
  trimming,
  pocketMilling,
  fitting,
  joins,
  partWithHoles,
];
