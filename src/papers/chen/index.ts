import type {AnyFigure} from "../../drawing/figure.js";
import {conics} from "./conics.js";
import {construction} from "./construction.js";
import {design} from "./design.js";
import {circleExercise} from "./exercise-circle.js";
import {ringsExercise} from "./exercise-rings.js";
import {family} from "./family.js";
import {invariants} from "./invariants.js";
import {limit} from "./limit.js";
import {local} from "./local.js";
import {perspective} from "./perspective.js";
import {pushPull} from "./push-pull.js";
import {segment} from "./segment.js";
import {step} from "./step.js";

export {conicCurvatures} from "./conics.js";
export {measureLine} from "./family.js";
export {bezierForms} from "./invariants.js";
export {shares} from "./limit.js";
export {displacements} from "./local.js";
export {
  circleExercise,
  conics,
  construction,
  design,
  family,
  invariants,
  limit,
  local,
  perspective,
  pushPull,
  ringsExercise,
  segment,
  step,
};

export const figures: readonly AnyFigure[] = [
  family,
  limit,
  design,
  perspective,
  segment,
  construction,
  invariants,
  local,
  step,
  pushPull,
  conics,
  ringsExercise,
  circleExercise,
];
