import type {AnyFigure} from "../../drawing/figure.js";
import {bernstein} from "./bernstein.js";
import {casteljau} from "./casteljau.js";
import {continuity} from "./continuity.js";
import {osculating} from "./curvature.js";
import {jointExercise} from "./exercise-joint.js";
import {targetsExercise} from "./exercise-targets.js";
import {frenet} from "./frenet.js";
import {knots} from "./knots.js";
import {lifting} from "./lift.js";
import {local} from "./local.js";
import {threads} from "./threads.js";
import {zebra} from "./zebra.js";

export {halves, joined} from "./joint.js";
export {knottedCurve} from "./knots.js";
export {cornerArc, liftedArc} from "./lift.js";
export {
  bernstein,
  casteljau,
  continuity,
  frenet,
  jointExercise,
  knots,
  lifting,
  local,
  osculating,
  targetsExercise,
  threads,
  zebra,
};

export const figures: readonly AnyFigure[] = [
  threads,
  casteljau,
  bernstein,
  lifting,
  local,
  knots,
  osculating,
  frenet,
  continuity,
  zebra,
  targetsExercise,
  jointExercise,
];
