import fc from "fast-check";
import {expect} from "vitest";
import {curve, curveDomain} from "../../src/geometry/curve.js";
import {seededRandom} from "../../src/geometry/random.js";
import {surface} from "../../src/geometry/surface.js";
import {linspace} from "../../src/geometry/vector.js";

/** Checks a seeded property. */
export function forAll(arbitraries, check, numRuns = 150) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    {seed: 2001, numRuns},
  );
}

/** Compares numbers, however nested, to a tolerance relative to the largest expected one (or to 1). */
export function expectClose(actual, expected, tolerance = 1e-11) {
  const [got, wanted] = [actual, expected].map((x) => (ArrayBuffer.isView(x) ? Array.from(x) : [x].flat(4)));
  const size = wanted.reduce((most, x) => Math.max(most, Math.abs(x)), 1);
  const error = wanted.reduce((most, x, i) => Math.max(most, Math.abs(x - got[i])), 0);
  if (got.length !== wanted.length || !(error <= tolerance * size))
    expect(got, `off by ${error / size}`).toEqual(wanted);
}

/** Knots that may be unclamped, negative and repeated; when awkward, also spans a billion times shorter than others. */
function randomKnots(random, degree, count, awkward) {
  const clamped = random() < 0.5;
  const knots = [random(-5, 5)];
  for (let i = 1; i <= count + degree; i++) {
    const mayRepeat = i !== degree + 1 && i !== count && i >= degree && knots[i - degree] !== knots[i - 1];
    const repeat = (clamped && (i <= degree || i > count)) || (mayRepeat && random() < 0.25);
    knots.push(knots[i - 1] + (repeat ? 0 : awkward ? 10 ** random(-9, 0) : random(0.2, 1)));
  }
  return knots;
}

const randomPoint = (random, dimension) => Array.from({length: dimension}, () => random(-10, 10));
const randomWeight = (random, awkward) => (awkward ? 10 ** random(-3, 3) : random(0.3, 3));

/** Rational curves in 2D and 3D. A quarter have all their weights negative. */
export function curves({minDegree = 1, maxDegree = 6, awkward = false} = {}) {
  return fc.tuple(fc.integer({min: minDegree, max: maxDegree}), fc.nat(6), fc.nat()).map(([degree, extra, seed]) => {
    const random = seededRandom(seed);
    const dimension = random() < 0.5 ? 2 : 3;
    const sign = random() < 0.25 ? -1 : 1;
    const points = Array.from({length: degree + 1 + extra}, () => randomPoint(random, dimension));
    const weights = points.map(() => sign * randomWeight(random, awkward));
    return curve({degree, points, weights, knots: randomKnots(random, degree, points.length, awkward)});
  });
}

export function surfaces({minDegree = 1, maxDegree = 4, awkward = false} = {}) {
  const degrees = fc.integer({min: minDegree, max: maxDegree});
  return fc.tuple(degrees, degrees, fc.nat(3), fc.nat(3), fc.nat()).map(([p, q, moreRows, moreColumns, seed]) => {
    const random = seededRandom(seed);
    const dimension = random() < 0.2 ? 2 : 3;
    const counts = [p + 1 + moreRows, q + 1 + moreColumns];
    const net = (make) => Array.from({length: counts[0]}, () => Array.from({length: counts[1]}, make));
    return surface({
      degree: [p, q],
      points: net(() => randomPoint(random, dimension)),
      weights: net(() => randomWeight(random, awkward)),
      knots: [p, q].map((degree, d) => randomKnots(random, degree, counts[d], awkward)),
    });
  });
}

/** A share of the way through a domain, ends excluded. */
export const shares = fc.integer({min: 1, max: 996}).map((i) => i / 997);

export const within = ([from, to], share) => from + (to - from) * share;

/** Even parameters of a curve, and each knot of its domain. */
export function probes(c) {
  const [start, end] = curveDomain(c);
  return [...linspace(start, end, 9), ...c.knots.filter((knot) => knot > start && knot < end)];
}

/** The unit circle, from four quadratic arcs. */
export const circle = curve({
  degree: 2,
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
  ],
  weights: Array.from({length: 9}, (_, i) => (i % 2 ? Math.SQRT1_2 : 1)),
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
});

/** The surface made by turning a profile of (radius, z) about the z axis: u goes round, and v along the profile. */
export function revolve(profile, centre = [0, 0, 0]) {
  return surface({
    degree: [2, profile.degree],
    points: circle.points.map(([x, y]) =>
      profile.points.map(([r, z]) => [centre[0] + r * x, centre[1] + r * y, centre[2] + z]),
    ),
    weights: circle.weights.map((a) => profile.weights.map((b) => a * b)),
    knots: [circle.knots, profile.knots],
  });
}

/** A sphere with outward normals, and both poles collapsed edges. */
export function sphere(radius, centre?) {
  const points = circle.points.slice(0, 5).map(([x, y]) => [radius * y, -radius * x]);
  return revolve(
    curve({degree: 2, points, weights: circle.weights.slice(0, 5), knots: [0, 0, 0, 1, 1, 2, 2, 2]}),
    centre,
  );
}

/** Two segments that do not meet. */
export const broken = curve({
  degree: 1,
  points: [
    [0, 0],
    [1, 0],
    [5, 5],
    [6, 5],
  ],
  knots: [0, 0, 1, 1, 2, 2],
});
