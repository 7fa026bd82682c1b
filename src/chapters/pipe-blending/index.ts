import type {AnyFigure} from "../../drawing/figure.js";
import {axisComparison} from "./figures/axis-comparison.js";
import {bezierPoints} from "./figures/bezier-points.js";
import {blendDesigner} from "./figures/blend-designer.js";
import {controlPoints} from "./figures/control-points.js";
import {doubleReflectionFrames} from "./figures/double-reflection-frames.js";
import {doubleReflectionStep} from "./figures/double-reflection-step.js";
import {ellipticalPipes} from "./figures/elliptical-pipes.js";
import {equalRadii} from "./figures/equal-radii.js";
import {fiveAxes} from "./figures/five-axes.js";
import {foldedTube} from "./figures/folded-tube.js";
import {frameTwist} from "./figures/frame-twist.js";
import {joinedPipes} from "./figures/joined-pipes.js";
import {poles} from "./figures/poles.js";
import {unequalRadii} from "./figures/unequal-radii.js";
import {quinticJoint, zebraJoints} from "./figures/zebra-joints.js";

export {formatDegrees, toDegrees} from "./angles.js";
export {
  bendRadii,
  curvatureAndTorsion,
  edgeDistances,
  foldRatios,
  radiusProfile,
  sectionAngles,
  weightTable,
} from "./chart-data.js";
export * from "./details.js";
export {axisTex} from "./exact-axis.js";
export {comparedBendRadii} from "./figures/axis-comparison.js";
export {frameError} from "./figures/double-reflection-frames.js";
export {circleTex} from "./figures/equal-radii.js";
export {generatrixTubeFor} from "./figures/folded-tube.js";
export {
  axisComparison,
  bezierPoints,
  blendDesigner,
  controlPoints,
  doubleReflectionFrames,
  doubleReflectionStep,
  ellipticalPipes,
  equalRadii,
  fiveAxes,
  foldedTube,
  frameTwist,
  joinedPipes,
  poles,
  quinticJoint,
  unequalRadii,
  zebraJoints,
};

export const figures: readonly AnyFigure[] = [
  joinedPipes,
  controlPoints,
  bezierPoints,
  fiveAxes,
  poles,
  axisComparison,
  equalRadii,
  unequalRadii,
  foldedTube,
  zebraJoints,
  frameTwist,
  doubleReflectionStep,
  doubleReflectionFrames,
  ellipticalPipes,
  quinticJoint,
  blendDesigner,
];
