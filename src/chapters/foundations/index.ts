import type {AnyFigure} from "../../drawing/figure.js";
import {bernstein} from "./figures/bernstein.js";
import {bezierPatch} from "./figures/bezier-patch.js";
import {bilinearPatch} from "./figures/bilinear-patch.js";
import {cone} from "./figures/cone.js";
import {conic} from "./figures/conic.js";
import {continuity} from "./figures/continuity.js";
import {coxDeBoor} from "./figures/cox-de-boor.js";
import {casteljau} from "./figures/de-casteljau.js";
import {frenetFrame} from "./figures/frenet-frame.js";
import {hodograph} from "./figures/hodograph.js";
import {knots} from "./figures/knots.js";
import {localControl} from "./figures/local-control.js";
import {osculatingCircle} from "./figures/osculating-circle.js";
import {parabola} from "./figures/parabola.js";
import {rationalCubic} from "./figures/rational-cubic.js";
import {subdivision} from "./figures/subdivision.js";
import {tensorProduct} from "./figures/tensor-product.js";
import {viewFromOrigin} from "./figures/view-from-origin.js";
import {zebraStripes} from "./figures/zebra-stripes.js";

export {cornerArc, liftedArc} from "./corner-arc.js";
export * from "./details.js";
export {knottedCurve} from "./figures/knots.js";
export {rationalBasis} from "./figures/rational-cubic.js";
export {enforceContinuity, twoCubics} from "./joined-cubics.js";
export {
  bernstein,
  bezierPatch,
  bilinearPatch,
  casteljau,
  cone,
  conic,
  continuity,
  coxDeBoor,
  frenetFrame,
  hodograph,
  knots,
  localControl,
  osculatingCircle,
  parabola,
  rationalCubic,
  subdivision,
  tensorProduct,
  viewFromOrigin,
  zebraStripes,
};

export const figures: readonly AnyFigure[] = [
  parabola,
  casteljau,
  subdivision,
  bernstein,
  hodograph,
  rationalCubic,
  conic,
  cone,
  viewFromOrigin,
  localControl,
  coxDeBoor,
  knots,
  bilinearPatch,
  bezierPatch,
  tensorProduct,
  osculatingCircle,
  frenetFrame,
  continuity,
  zebraStripes,
];
