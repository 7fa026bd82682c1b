import {type BlendSpec, blend} from "../../../src/geometry/blend/blend.js";
import {seededRandom} from "../../../src/geometry/random.js";
import {addScaled, cross, scale, unit} from "../../../src/geometry/vector.js";

export const PAPER_POINTS = [
  [3, -3, 0],
  [3, 0, 0],
  [0, 4, 0],
  [0, 4, 3],
];

export function paperBlend(omega: number, radius = 1, changes: Partial<BlendSpec> = {}) {
  const end = {radii: [radius, radius] as const};
  return blend({points: PAPER_POINTS, weights: [1, omega, omega, 1], from: end, to: end, ...changes});
}

export const LAYOUTS = ["skew", "coplanar", "parallel", "collinear"] as const;

/** Seeded elliptical pipes, facing any way, at sizes from a thousandth to a thousand. */
export function randomBlend(seed: number, layout: (typeof LAYOUTS)[number], continuity: 1 | 2) {
  const random = seededRandom(seed);
  const direction = () => unit([random(-1, 1), random(-1, 1), random(-1, 1)]);
  const size = 10 ** random(-3, 3);
  const [start, first, side] = [scale(direction(), size), direction(), direction()];
  const offset = layout === "collinear" ? scale(first, 10) : addScaled(scale(first, 7), unit(cross(first, side)), 5);
  const last = {
    skew: direction(),
    coplanar: unit(addScaled(offset, first, random(-12, 5))),
    parallel: first,
    collinear: first,
  }[layout];
  const end = addScaled(start, offset, size);
  const points = [start, addScaled(start, first, size * random(2, 3)), addScaled(end, last, -size * random(2, 3)), end];
  const section = () => ({radii: [size * random(0.02, 0.1), size * random(0.02, 0.1)] as const, major: direction()});
  const weights = [1, 10 ** random(-1.7, -0.5), 10 ** random(-1.7, -0.5), 1];
  return {size, spec: blend({points, weights, from: section(), to: section(), continuity})};
}
