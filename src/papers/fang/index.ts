import type {AnyFigure} from "../../drawing/figure.js";
import {construction} from "./construction.js";
import {cusps} from "./cusps.js";
import {cutter} from "./cutter.js";
import {archExercise} from "./exercise-arch.js";
import {cutterExercise} from "./exercise-cutter.js";
import {cubicFamily, quinticFamily} from "./families.js";
import {fitting} from "./fitting.js";
import {projection} from "./projection.js";
import {speed} from "./pythagorean.js";
import {rounds} from "./rounds.js";
import {tangent} from "./tangent.js";
import {trimming} from "./trimming.js";

export {convergence} from "./convergence.js";
export {findCusps} from "./cusps.js";
export {
  archExercise,
  construction,
  cubicFamily,
  cusps,
  cutter,
  cutterExercise,
  fitting,
  projection,
  quinticFamily,
  rounds,
  speed,
  tangent,
  trimming,
};

export const figures: readonly AnyFigure[] = [
  construction,
  projection,
  rounds,
  tangent,
  cubicFamily,
  quinticFamily,
  cusps,
  speed,
  trimming,
  cutter,
  fitting,
  archExercise,
  cutterExercise,
];
