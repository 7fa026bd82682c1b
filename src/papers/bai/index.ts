import type {AnyFigure} from "../../drawing/figure.js";
import {elliptical} from "./elliptical.js";
import {equalRadii} from "./equal-radii.js";
import {unfoldExercise} from "./exercise-unfold.js";
import {untwistExercise} from "./exercise-untwist.js";
import {fiveAxes} from "./five-axes.js";
import {folding} from "./folding.js";
import {joined} from "./joined.js";
import {kinks, smoothed} from "./kinks.js";
import {mirrors} from "./mirrors.js";
import {poles} from "./poles.js";
import {reflections} from "./reflections.js";
import {rivals} from "./rivals.js";
import {twist} from "./twist.js";
import {unequalRadii} from "./unequal-radii.js";
import {vertices} from "./vertices.js";
import {workshop} from "./workshop.js";

export {bending, bendRadii, edgeDistances, foldRatios, radiusProfiles, turning, weightTable} from "./charts.js";
export {ellipticalBlend} from "./elliptical.js";
export {circleTex} from "./equal-radii.js";
export {restingTurn} from "./exercise-untwist.js";
export {foldingTube} from "./folding.js";
export {axisTex} from "./formulas.js";
export {degrees, toDegrees} from "./parts.js";
export {walkError} from "./reflections.js";
export {rivalRadii} from "./rivals.js";
export {
  elliptical,
  equalRadii,
  fiveAxes,
  folding,
  joined,
  kinks,
  mirrors,
  poles,
  reflections,
  rivals,
  smoothed,
  twist,
  unequalRadii,
  unfoldExercise,
  untwistExercise,
  vertices,
  workshop,
};

export const figures: readonly AnyFigure[] = [
  joined,
  vertices,
  fiveAxes,
  poles,
  rivals,
  equalRadii,
  unequalRadii,
  folding,
  kinks,
  twist,
  mirrors,
  reflections,
  elliptical,
  smoothed,
  workshop,
  untwistExercise,
  unfoldExercise,
];
