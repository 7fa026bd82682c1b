import type {AnyFigure} from "../../drawing/figure.js";
import {anyDegree} from "./any-degree.js";
import {exerciseArrive} from "./exercise-arrive.js";
import {exerciseCircle} from "./exercise-circle.js";
import {exerciseMatch} from "./exercise-match.js";
import {functionClass} from "./function-class.js";
import {pace} from "./pace.js";
import {proof} from "./proof.js";
import {properties} from "./properties.js";
import {slide} from "./slide.js";
import {standard} from "./standard.js";
import {tangents} from "./tangents.js";
import {threeExamples} from "./three-examples.js";
import {threeTypes} from "./three-types.js";
import {weighted} from "./weighted.js";

export {examplesTex, halfwayTex, matrixFormTex, typesTex, warpTex} from "./formulas.js";
export {
  anyDegree,
  exerciseArrive,
  exerciseCircle,
  exerciseMatch,
  functionClass,
  pace,
  proof,
  properties,
  slide,
  standard,
  tangents,
  threeExamples,
  threeTypes,
  weighted,
};

export const figures: readonly AnyFigure[] = [
  slide,
  functionClass,
  properties,
  threeTypes,
  anyDegree,
  tangents,
  weighted,
  threeExamples,
  proof,
  pace,
  standard,
  exerciseArrive,
  exerciseMatch,
  exerciseCircle,
];
