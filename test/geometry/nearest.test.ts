import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {bezier, curveDomain} from "../../src/geometry/curve.js";
import {curvePoint} from "../../src/geometry/curve-evaluate.js";
import {nearestPoint, nearestSurfacePoint} from "../../src/geometry/nearest.js";
import {sampleCurve, sampleSurface, toPoints} from "../../src/geometry/sample.js";
import {surfaceDomain} from "../../src/geometry/surface.js";
import {surfacePoint} from "../../src/geometry/surface-evaluate.js";
import {distance, scale} from "../../src/geometry/vector.js";
import {broken, circle, curves, expectClose, forAll, revolve, shares, sphere, surfaces, within} from "./arbitrary.js";

const targets = fc.array(
  shares.map((x) => 24 * x - 12),
  {minLength: 3, maxLength: 3},
);
const leastDistance = (samples, to) => Math.min(...toPoints(samples, to.length).map((point) => distance(point, to)));

describe("on a curve", () => {
  test.each([false, true])("no sample is nearer (awkward knots and weights: %s)", (awkward) => {
    forAll([curves({maxDegree: 12, awkward}), targets], (c, target) => {
      const to = target.slice(0, c.points[0].length);
      const found = nearestPoint(c, to);
      expect(found.point).toEqual(curvePoint(c, found.u));
      expect(distance(found.point, to)).toBeLessThanOrEqual(leastDistance(sampleCurve(c, 2000), to) + 1e-9);
    });
  });

  test("a point of the curve is at no distance", () => {
    forAll([curves(), shares], (c, share) => {
      expect(nearestPoint(c, curvePoint(c, within(curveDomain(c), share))).distance).toBeLessThan(1e-11);
    });
  });

  test("a circle, from outside and from its centre", () => {
    expectClose(nearestPoint(circle, [-3, 4]).point, [-0.6, 0.8], 1e-14);
    expectClose(nearestPoint(circle, [0, 0]).distance, 1, 1e-14);
  });

  test("a negative weight, zero weights, a break and a single point", () => {
    expectClose(nearestPoint(bezier(circle.points.slice(0, 3), [1, -Math.SQRT1_2, 1]), [-3, -4]).point, [-0.6, -0.8]);
    expectClose(
      nearestPoint(
        bezier(
          [
            [0, 0],
            [1, 9],
            [2, 9],
            [4, 0],
          ],
          [1, 0, 0, 1],
        ),
        [1, 8],
      ).point,
      [1, 0],
    );
    expectClose(nearestPoint(broken, [2, 0]).point, [1, 0]);
    expectClose(
      nearestPoint(
        bezier([
          [1, 1],
          [1, 1],
        ]),
        [4, 5],
      ).distance,
      5,
    );
  });
});

describe("on a surface", () => {
  test.each([false, true])("no sample is nearer (awkward knots and weights: %s)", (awkward) => {
    forAll(
      [surfaces({awkward}), targets],
      (s, target) => {
        const to = target.slice(0, s.points[0][0].length);
        const found = nearestSurfacePoint(s, to);
        expect(found.point).toEqual(surfacePoint(s, found.u, found.v));
        expect(distance(found.point, to)).toBeLessThanOrEqual(leastDistance(sampleSurface(s, 80, 80), to) + 1e-6);
      },
      60,
    );
  });

  test("a point of the surface is at no distance", () => {
    forAll(
      [surfaces(), shares, shares],
      (s, a, b) => {
        const [us, vs] = surfaceDomain(s);
        expect(nearestSurfacePoint(s, surfacePoint(s, within(us, a), within(vs, b))).distance).toBeLessThan(1e-10);
      },
      40,
    );
  });

  test("a sphere, from outside, above a pole and from its centre; a cylinder, from its axis", () => {
    expectClose(nearestSurfacePoint(sphere(1), [2, -3, 6]).point, scale([2, -3, 6], 1 / 7), 1e-14);
    expectClose(nearestSurfacePoint(sphere(1), [0, 0, 3]).point, [0, 0, 1], 1e-7);
    expectClose(nearestSurfacePoint(sphere(2), [0, 0, 0]).distance, 2);
    expectClose(
      nearestSurfacePoint(
        revolve(
          bezier([
            [3, 0],
            [3, 1],
          ]),
        ),
        [0, 0, 0.3],
      ).distance,
      3,
    );
  });
});
