import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";
import {describe} from "../validate.js";

/** The most vertices in the mesh of one shape: a 200 MB STL file. */
const MAX_VERTICES = 2_000_000;

export function checkTolerance(tolerance: number, finest: number): void {
  if (Number.isFinite(tolerance) && tolerance > 0 && tolerance >= finest) return;
  throw new ShapeError(
    t`the tolerance must be a number of at least ${finest.toPrecision(2)} for this shape, but is ${describe(tolerance)}`,
    {code: "invalid-argument"},
  );
}

export function checkMeshSize(vertices: number, tolerance: number): void {
  if (vertices <= MAX_VERTICES) return;
  const limit = MAX_VERTICES.toLocaleString("en");
  throw new ShapeError(
    t`a mesh within ${Number(tolerance.toPrecision(3))} would need more than ${limit} vertices, the limit`,
    {code: "limit-exceeded"},
  );
}

/** The parameters, with a new one halfway along each step that is too coarse. Step i runs from i to i + 1. */
export function halveSteps(parameters: readonly number[], isCoarse: (step: number) => boolean): number[] {
  const finer = [parameters[0]];
  for (let i = 0; i + 1 < parameters.length; i++) {
    const middle = (parameters[i] + parameters[i + 1]) / 2;
    if (middle > parameters[i] && middle < parameters[i + 1] && isCoarse(i)) finer.push(middle);
    finer.push(parameters[i + 1]);
  }
  return finer;
}
