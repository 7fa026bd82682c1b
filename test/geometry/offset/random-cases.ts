import {bezier} from "../../../src/geometry/curve.js";
import {offsetCurves} from "../../../src/geometry/offset/offset.js";
import {seededRandom} from "../../../src/geometry/random.js";
import {rawError, trimmedErrors} from "./measure.js";

/** A rational Bézier curve of degree 2 to 7, with weights from 0.05 to 20, in a square of side 0.001 to 1,000,000. */
function randomCase(seed: number) {
  const random = seededRandom(seed);
  const size = 10 ** random(-3, 6);
  const points = Array.from({length: 3 + (seed % 6)}, () => [random(0, size), random(0, size)]);
  const weights = points.map(() => 20 ** random(-1, 1));
  const distance = Math.sign(random(-1, 1)) * size * 10 ** random(-2, -0.3);
  return {source: bezier(points, weights), distance, tolerance: size * 10 ** random(-5, -3)};
}

/** The measure's polylines are this flat, in tolerances. It can overstate an error by about as much. */
export const FLATNESS = 0.005;

/** A case's measured errors and reported bounds, in tolerances. */
export function measureCase(seed: number) {
  const {source, distance, tolerance} = randomCase(seed);
  const raw = offsetCurves([source], {distance, tolerance, raw: true});
  const trimmed = offsetCurves([source], {distance, tolerance});
  const {stray, lost} = trimmedErrors([source], distance, trimmed.runs, FLATNESS * tolerance);
  return {
    raw: rawError(source, distance, raw.runs, FLATNESS * tolerance) / tolerance,
    rawBound: raw.error / tolerance,
    trimmed: Math.max(stray, lost) / tolerance,
    trimmedBound: trimmed.error / tolerance,
  };
}
