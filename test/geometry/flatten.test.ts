import {expect, test} from "vitest";
import {bezier, curve, curveDomain} from "../../src/geometry/curve.js";
import {curvePoint} from "../../src/geometry/curve-evaluate.js";
import {flatten} from "../../src/geometry/flatten.js";
import {distanceToSegment, linspace} from "../../src/geometry/vector.js";
import {broken, circle, curves, expectClose, forAll} from "./arbitrary.js";

function expectWithin(c, tolerance) {
  const {points, parameters} = flatten(c, tolerance);
  expect([parameters[0], parameters.at(-1)]).toEqual(curveDomain(c));
  const gaps = points
    .slice(1)
    .flatMap((end, i) =>
      linspace(parameters[i], parameters[i + 1], 7).map((u) => distanceToSegment(curvePoint(c, u), points[i], end)),
    );
  expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(tolerance * 1.001);
  return points;
}

test("the vertices are the curve's points at their parameters", () => {
  forAll([curves()], (c) => {
    const {points, parameters} = flatten(c, 0.1);
    expectClose(
      points,
      parameters.map((u) => curvePoint(c, u)),
    );
  });
});

test("the curve stays within the tolerance, at high degree and with awkward knots and weights", () => {
  forAll([curves({maxDegree: 20, awkward: true})], (c) => expectWithin(c, 0.02));
});

test("a circle takes less than three times the fewest segments possible", () => {
  const fewest = Math.PI / Math.acos(1 - 1e-4);
  expect(expectWithin(circle, 1e-4).length).toBeLessThan(3 * fewest);
});

test("a loop whose ends coincide is not collapsed", () => {
  const loop = bezier([
    [553.2, 309],
    [538.2, 271.5],
    [568.2, 271.5],
    [553.2, 309],
  ]);
  expect(expectWithin(loop, 0.1).length).toBeGreaterThan(8);
});

test("a straight curve that overshoots its end, zero weights and a negative weight", () => {
  expectWithin(
    bezier([
      [0, 0],
      [9, 0],
      [1, 0],
    ]),
    1e-3,
  );
  expect(
    expectWithin(
      bezier(
        [
          [0, 0],
          [1, 9],
          [2, 9],
          [4, 0],
        ],
        [1, 0, 0, 1],
      ),
      1e-3,
    ),
  ).toHaveLength(2);
  expectWithin(
    bezier(
      [
        [0, 0],
        [1, 1],
        [2, 0],
      ],
      [1, -0.95, 1],
    ),
    1e-3,
  );
});

test("a break gives both its sides, at one parameter", () => {
  expect(flatten(broken, 1)).toEqual({points: broken.points, parameters: [0, 1, 1, 2]});
});

test("a tolerance finer than the coordinates' own digits does not split for ever", () => {
  const far = curve({...circle, points: circle.points.map(([x, y]) => [x + 1e10, y + 1e10])});
  expect(flatten(far, 1e-10).points.length).toBeLessThan(2000);
});

test("a curve that all but meets a pole is refused", () => {
  expect(() =>
    flatten(
      bezier(
        [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
        [1, -1 + 1e-12, 1],
      ),
      1e-9,
    ),
  ).toThrow(/too close to a pole/);
});
