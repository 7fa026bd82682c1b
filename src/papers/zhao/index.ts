import type {AnyFigure} from "../../drawing/figure.js";
import {car} from "./car.js";
import {continuity} from "./continuity.js";
import {liftExercise} from "./exercise-lift.js";
import {matchExercise} from "./exercise-match.js";
import {touchExercise} from "./exercise-touch.js";
import {fiveTypes} from "./five-types.js";
import {flattening} from "./flattening.js";
import {curveFlow, surfaceFlow} from "./flow-charts.js";
import {freeKnots} from "./free-knots.js";
import {insertion} from "./insertion.js";
import {movePoint} from "./move-point.js";
import {moveNetVertex} from "./move-vertex.js";
import {curveDesigner, polygon} from "./polygon.js";
import {curvePull} from "./pull-curve.js";
import {surfacePull} from "./pull-surface.js";
import {reflections} from "./reflections.js";
import {steps} from "./steps.js";
import {surfaceDesigner} from "./surface-designer.js";
import {through} from "./through.js";
import {twoStage} from "./two-stage.js";

export {basisLines, blendTex, knotTex, secondStageHeights, secondStageTex} from "./cells.js";
export {flatteningErrors} from "./flattening.js";
export {knottedCurve} from "./knot-ruler.js";
export {pointMove} from "./move-point.js";
export {vertexMove} from "./move-vertex.js";
export {designedCurve} from "./polygon.js";
export {walk} from "./steps.js";
export {bothOrders} from "./two-stage.js";
export {
  car,
  continuity,
  curveDesigner,
  curveFlow,
  curvePull,
  fiveTypes,
  flattening,
  freeKnots,
  insertion,
  liftExercise,
  matchExercise,
  moveNetVertex,
  movePoint,
  polygon,
  reflections,
  steps,
  surfaceDesigner,
  surfaceFlow,
  surfacePull,
  through,
  touchExercise,
  twoStage,
};

export const figures: readonly AnyFigure[] = [
  car,
  curveFlow,
  surfaceFlow,
  polygon,
  curveDesigner,
  freeKnots,
  fiveTypes,
  steps,
  insertion,
  continuity,
  flattening,
  movePoint,
  curvePull,
  through,
  twoStage,
  surfaceDesigner,
  reflections,
  moveNetVertex,
  surfacePull,
  touchExercise,
  matchExercise,
  liftExercise,
];
