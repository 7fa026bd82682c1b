import {type Curve, curve, type Surface, surface} from "cagd-notebooks";
import {seededRandom} from "../../src/geometry/random.js";

/** A wavy curve that runs along x. By default it is a rational cubic in space. */
export function benchCurve(count: number, {degree = 3, dimension = 3, rational = true, seed = 1} = {}): Curve {
  const random = seededRandom(seed);
  const point = (i: number) => [i + random(), random(-5, 5), random(-5, 5)].slice(0, dimension);
  const points = Array.from({length: count}, (_, i) => point(i));
  return curve({degree, points, weights: rational ? points.map(() => random(0.5, 2)) : undefined});
}

/** A landscape. By default it is a rational bicubic. */
export function benchSurface(rows: number, columns: number, {degree = 3, rational = true} = {}): Surface {
  const random = seededRandom(2);
  const points = Array.from({length: rows}, (_, i) => Array.from({length: columns}, (_, j) => [i, j, random(-1, 1)]));
  const weights = rational ? points.map((row) => row.map(() => random(0.5, 2))) : undefined;
  return surface({degree: [degree, degree], points, weights});
}

/** Five turns of a helix of radius 1, with each coordinate up to 0.00001 out. */
export function helix(count: number): number[][] {
  const random = seededRandom(1);
  return Array.from({length: count}, (_, i) => {
    const angle = (10 * Math.PI * i) / count;
    return [Math.cos(angle), Math.sin(angle), angle / 10].map((x) => x + random(-1e-5, 1e-5));
  });
}
