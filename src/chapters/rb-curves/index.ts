import type {AnyFigure} from "../../drawing/figure.js";
import {basisAnyDegree} from "./figures/basis-any-degree.js";
import {basisLowDegrees} from "./figures/basis-low-degrees.js";
import {basisProperties} from "./figures/basis-properties.js";
import {endDerivatives} from "./figures/end-derivatives.js";
import {evenSpeed} from "./figures/even-speed.js";
import {otherMaps} from "./figures/other-maps.js";
import {sameConstruction} from "./figures/same-construction.js";
import {slidingPoints} from "./figures/sliding-points.js";
import {toStandardForm} from "./figures/standard-form.js";
import {threeExamples} from "./figures/three-examples.js";
import {weightedCurve} from "./figures/weighted-curve.js";

export * from "./details.js";
export {basisTex, examplesTex, halfwayTex, mapTex, matrixFormTex} from "./live-formulas.js";
export {
  basisAnyDegree,
  basisLowDegrees,
  basisProperties,
  endDerivatives,
  evenSpeed,
  otherMaps,
  sameConstruction,
  slidingPoints,
  threeExamples,
  toStandardForm,
  weightedCurve,
};

export const figures: readonly AnyFigure[] = [
  slidingPoints,
  sameConstruction,
  basisLowDegrees,
  basisAnyDegree,
  basisProperties,
  endDerivatives,
  weightedCurve,
  threeExamples,
  evenSpeed,
  toStandardForm,
  otherMaps,
];
