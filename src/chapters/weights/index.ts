import type {AnyFigure} from "../../drawing/figure.js";
import {conics} from "./figures/conics.js";
import {cubicSegment} from "./figures/cubic-segment.js";
import {curveFamily} from "./figures/curve-family.js";
import {endConstruction} from "./figures/end-construction.js";
import {localSupport} from "./figures/local-support.js";
import {perspective} from "./figures/perspective.js";
import {pushPull} from "./figures/push-pull.js";
import {sameInvariants} from "./figures/shape-invariants.js";
import {solveForWeight} from "./figures/solve-for-weight.js";
import {straightTracks} from "./figures/straight-tracks.js";
import {weightStep} from "./figures/weight-step.js";
import {zeroToInfinity} from "./figures/zero-to-infinity.js";

export * from "./details.js";
export {conicCurvatures} from "./figures/conics.js";
export {collinearPoints} from "./figures/curve-family.js";
export {bezierForms} from "./figures/shape-invariants.js";
export {
  conics,
  cubicSegment,
  curveFamily,
  endConstruction,
  localSupport,
  perspective,
  pushPull,
  sameInvariants,
  solveForWeight,
  straightTracks,
  weightStep,
  zeroToInfinity,
};

export const figures: readonly AnyFigure[] = [
  straightTracks,
  curveFamily,
  zeroToInfinity,
  solveForWeight,
  perspective,
  cubicSegment,
  endConstruction,
  sameInvariants,
  localSupport,
  weightStep,
  pushPull,
  conics,
];
