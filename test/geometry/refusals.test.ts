import fc from "fast-check";
import {expect, test} from "vitest";
import {bsplineBasis} from "../../src/geometry/basis.js";
import {bezier, curve} from "../../src/geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../src/geometry/curve-evaluate.js";
import {elevateDegree} from "../../src/geometry/elevate.js";
import {ShapeError} from "../../src/geometry/error.js";
import {flatten} from "../../src/geometry/flatten.js";
import {quasiUniformKnots} from "../../src/geometry/knots.js";
import {nearestPoint} from "../../src/geometry/nearest.js";
import {findPole} from "../../src/geometry/poles.js";
import {insertKnot, splitCurve} from "../../src/geometry/refine.js";
import {sampleCurve, sampleSurface} from "../../src/geometry/sample.js";
import {surface} from "../../src/geometry/surface.js";
import {surfacePoint} from "../../src/geometry/surface-evaluate.js";
import {surfaceMesh} from "../../src/geometry/surface-mesh.js";
import {splitSurface} from "../../src/geometry/surface-refine.js";
import {dot, linspace} from "../../src/geometry/vector.js";
import {forAll} from "./arbitrary.js";

const points = [
  [0, 0],
  [1, 1],
  [2, 0],
];
const arc = bezier(points);
const net = [0, 1, 2].map((i) => [0, 1, 2].map((j) => [i, j, i * j]));
const patch = surface({degree: [2, 2], points: net});
const curveWith = (change) => () => curve({degree: 2, points, ...change});
const surfaceWith = (change) => () => surface({degree: [2, 2], points: net, ...change});

test.each([
  [/points must be a list, but is missing/, () => curve(undefined)],
  [/needs at least 3 points, but there are 0/, curveWith({points: []})],
  [/points\[1\]\[0\] must be a finite number, but is NaN/, curveWith({points: points.with(1, [Number.NaN, 0])})],
  [/points\[1\]\[1\] must be a finite number, but is "2"/, curveWith({points: points.with(1, [1, "2"])})],
  [/points\[2\]\[0\] must be at most 1e\+100/, curveWith({points: points.with(2, [1e308, 0])})],
  [/points\[0\] needs 2 or 3 coordinates, but has 4/, curveWith({points: points.with(0, [1, 2, 3, 4])})],
  [/points\[2\] has 3 coordinates, but the first point has 2/, curveWith({points: points.with(2, [1, 2, 3])})],
  [/degree must be a whole number from 1 up, but is 1.5/, curveWith({degree: 1.5})],
  [/weights has 2 entries for 3 points/, curveWith({weights: [1, 1]})],
  [/weights\[1\] must be a finite number, but is Infinity/, curveWith({weights: [1, 1 / 0, 1]})],
  [/weights\[0\] must be zero or at least/, curveWith({weights: [5e-324, 1, 1]})],
  [/wrong knot count.*need 6 knots, but knots has 4/, curveWith({knots: [0, 0, 1, 1]})],
  [/must not decrease, but knots\[4\] is 0.5 after 1/, curveWith({knots: [0, 0, 0, 1, 0.5, 1]})],
  [/must be equal or at least 1e-100 apart/, curveWith({knots: [0, 0, 0, 5e-324, 1, 1]})],
  [/the domain is empty/, curveWith({knots: [0, 0, 1, 1, 2, 2]})],
  [/the knot 0 stands more than 2 times/, curveWith({degree: 1, knots: [0, 0, 0, 1, 1]})],
  [/denominator vanish at u = 0$/, curveWith({weights: [0, 1, 1]})],
  [/denominator vanish at u = 0.5$/, curveWith({weights: [1, -1, 1]})],
  [/denominator vanish at u = 0.333333$/, curveWith({weights: [1, -2, 4]})],
  [/denominator vanish at u = 0.5$/, curveWith({degree: 1, weights: [1, 0, 1]})],
  [/degree needs 2 entries/, surfaceWith({degree: [2]})],
  [/the v degree 3 needs at least 4 points/, surfaceWith({degree: [2, 3]})],
  [/points\[1\] has 2 points, but points\[0\] has 3/, surfaceWith({points: net.with(1, net[1].slice(1))})],
  [/weights has 1 rows for 3 rows/, surfaceWith({weights: [[1, 1, 1]]})],
  [/weights\[1\] must be a list/, surfaceWith({weights: [[1, 1, 1], undefined, [1, 1, 1]]})],
  [/knots\[1\] has 2/, surfaceWith({knots: [arc.knots, [0, 1]]})],
  [
    /vanish at \(u, v\) = \(0.5, 0.5\)/,
    surfaceWith({
      weights: [
        [1, 1, 1],
        [1, -3, 1],
        [1, 1, 1],
      ],
    }),
  ],
  [/parameter 1.001 is outside the domain \[0, 1\]/, () => curvePoint(arc, 1.001)],
  [/parameter NaN is outside/, () => surfacePoint(patch, 0, Number.NaN)],
  [/parameter must be a number, but is "0.5"/, () => curvePoint(arc, "0.5")],
  [/order of a derivative must be a whole number/, () => curveDerivatives(arc, 0, -1)],
  [/number of samples must be a whole number from 2 up, but is 1/, () => sampleCurve(arc, 1)],
  [/number of samples .* but is 2.5/, () => surfaceMesh(patch, 4, 2.5)],
  [/100000 by 100000 samples are too many/, () => sampleSurface(patch, 1e5, 1e5)],
  [/would stand more than 3 times/, () => insertKnot(arc, 0.5, 4)],
  [/number of insertions/, () => insertKnot(arc, 0.5, -1)],
  [/rise in degree/, () => elevateDegree(arc, 1 / 0)],
  [/cannot split at 1/, () => splitCurve(arc, 1)],
  [/direction must be "u" or "v"/, () => splitSurface(patch, "w", 0.5)],
  [/tolerance must be positive/, () => flatten(arc, 0)],
  [/target.* must be a finite number/, () => nearestPoint(arc, [0, Number.NaN])],
  [/the target has 3 coordinates, but the shape has 2/, () => nearestPoint(arc, [0, 0, 0])],
])("refuses with %s", (cause, attempt) => {
  expect(attempt).toThrow(ShapeError);
  expect(attempt).toThrow(cause);
});

test("weights that only come near a pole are allowed", () => {
  expect(curveWith({weights: [1, -0.999999, 1]})).not.toThrow();
  expect(curveWith({weights: [1e-30, 0, 1]})).not.toThrow();
  expect(curveWith({weights: [0, 1, 0], knots: [0, 1, 2, 3, 4, 5]})).not.toThrow();
  expect(
    surfaceWith({
      weights: [
        [1, 0, 1],
        [0, -0.9, 0],
        [1, 0, 1],
      ],
    }),
  ).not.toThrow();
});

test("a pole is found just when the denominator reaches zero", () => {
  const weightLists = fc.array(fc.integer({min: -4, max: 12}), {minLength: 4, maxLength: 8});
  forAll(
    [weightLists, fc.integer({min: 1, max: 3})],
    (weights, degree) => {
      const knots = quasiUniformKnots(degree, weights.length);
      const denominator = (u) => dot(bsplineBasis(degree, knots, u), weights);
      const pole = findPole(degree, knots, weights);
      if (pole !== undefined) expect(Math.abs(denominator(pole))).toBeLessThan(1e-9);
      const before = linspace(0, 1, 200).filter((u) => u < (pole ?? 2) - 1e-6);
      expect(before.every((u) => denominator(u) * weights[0] > 0)).toBe(true);
    },
    400,
  );
});

test("any JSON gives a shape or a one-line ShapeError", () => {
  forAll([fc.constantFrom("degree", "points", "weights", "knots"), fc.jsonValue()], (key, value) => {
    for (const attempt of [curveWith({[key]: value}), surfaceWith({[key]: value})]) {
      try {
        attempt();
      } catch (error) {
        expect(error).toBeInstanceOf(ShapeError);
        expect(error.message).not.toContain("\n");
      }
    }
  });
});
