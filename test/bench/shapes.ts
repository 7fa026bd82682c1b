import {seededRandom} from "../../src/geometry/random.js";
import {type Curve, curve, type Surface, surface} from "../../src/index.js";

/** A rational cubic in space. */
export function benchCurve(count: number): Curve {
  const random = seededRandom(1);
  const points = Array.from({length: count}, (_, i) => [i + random(), random(-5, 5), random(-5, 5)]);
  return curve({degree: 3, points, weights: points.map(() => random(0.5, 2))});
}

/** A rational bicubic landscape. */
export function benchSurface(rows: number, columns: number): Surface {
  const random = seededRandom(2);
  const points = Array.from({length: rows}, (_, i) => Array.from({length: columns}, (_, j) => [i, j, random(-1, 1)]));
  return surface({degree: [3, 3], points, weights: points.map((row) => row.map(() => random(0.5, 2)))});
}
