import type {AnyFigure} from "../../drawing/figure.js";
import {algorithmSteps} from "./figures/algorithm-steps.js";
import {carOutline} from "./figures/car-outline.js";
import {curveDesigner, polygonEditor} from "./figures/curve-designer.js";
import {flattening} from "./figures/flattening.js";
import {curveFlowChart, surfaceFlowChart} from "./figures/flow-charts.js";
import {freeKnots} from "./figures/free-knots.js";
import {interpolation} from "./figures/interpolation.js";
import {knotInsertion} from "./figures/knot-insertion.js";
import {knotMultiplicity} from "./figures/knot-multiplicity.js";
import {knotTypes} from "./figures/knot-types.js";
import {moveCurvePoint} from "./figures/move-curve-point.js";
import {moveNetPoint} from "./figures/move-net-point.js";
import {curvePull} from "./figures/pull-curve.js";
import {surfacePull} from "./figures/pull-surface.js";
import {surfaceDesigner} from "./figures/surface-designer.js";
import {twoStage} from "./figures/two-stage-evaluation.js";
import {zebraStripes} from "./figures/zebra-stripes.js";

export {secondStageHeights} from "./chart-data.js";
export * from "./details.js";
export {designedCurve} from "./figures/curve-designer.js";
export {flatteningErrors} from "./figures/flattening.js";
export {curvePointMove} from "./figures/move-curve-point.js";
export {netPointMove} from "./figures/move-net-point.js";
export {bothOrders} from "./figures/two-stage-evaluation.js";
export {knotTex, secondStageTex} from "./formulas.js";
export {clampedCurve} from "./knot-ruler.js";
export {
  algorithmSteps,
  carOutline,
  curveDesigner,
  curveFlowChart,
  curvePull,
  flattening,
  freeKnots,
  interpolation,
  knotInsertion,
  knotMultiplicity,
  knotTypes,
  moveCurvePoint,
  moveNetPoint,
  polygonEditor,
  surfaceDesigner,
  surfaceFlowChart,
  surfacePull,
  twoStage,
  zebraStripes,
};

/** In the order of the page. */
export const figures: readonly AnyFigure[] = [
  carOutline,
  algorithmSteps,
  knotInsertion,
  polygonEditor,
  curveDesigner,
  knotTypes,
  freeKnots,
  knotMultiplicity,
  flattening,
  moveCurvePoint,
  twoStage,
  surfaceDesigner,
  zebraStripes,
  moveNetPoint,
  curveFlowChart,
  surfaceFlowChart,
  curvePull,
  surfacePull,
  interpolation,
];
