import {describe, expect, test} from "vitest";
import {blend} from "../../../src/geometry/blend/blend.js";
import {blendTube, tubePoint, tubeSection} from "../../../src/geometry/blend/tube.js";
import {curvePoint} from "../../../src/geometry/curve-evaluate.js";
import {blendSolid} from "../../../src/geometry/export/blend-solid.js";
import {blendSurface} from "../../../src/geometry/export/blend-surface.js";
import {nearestSurfacePoint} from "../../../src/geometry/nearest.js";
import {seededRandom} from "../../../src/geometry/random.js";
import {toPoints} from "../../../src/geometry/sample.js";
import {surfaceCurvature, surfaceNormal} from "../../../src/geometry/surface-curvature.js";
import {surfacePoint} from "../../../src/geometry/surface-evaluate.js";
import {add, distance, dot, linspace, scale, subtract} from "../../../src/geometry/vector.js";
import {circle, expectClose} from "../arbitrary.js";
import {BLENDS, expectClosed, FOLDED, sweptVolume, volumeOf} from "./examples.js";

const angleAt = (u) => Math.atan2(...curvePoint(circle, 4 * u).toReversed());

describe.each(Object.entries(BLENDS))("the %s blend", (_, b) => {
  const tube = blendTube(b);

  test.each([1e-2, 1e-5, 1e-7])("has a NURBS wall within %d", (tolerance) => {
    const wall = blendSurface(b, tolerance);
    const random = seededRandom(6);
    const errors = linspace(0, 1, 1500).map((t) => {
      const u = random();
      return distance(surfacePoint(wall, u, t), tubePoint(tube, t, angleAt(u)));
    });
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  });

  test("has a wall that meets each pipe exactly and faces outward, however coarse the fit", () => {
    const wall = blendSurface(b, 0.1);
    for (const t of [0, 1]) {
      const {center, tangent} = tubeSection(tube, t);
      for (const u of linspace(0, 1, 8)) {
        const normal = surfaceNormal(wall, u, t);
        expectClose([surfacePoint(wall, u, t), dot(normal, tangent)], [tubePoint(tube, t, angleAt(u)), 0]);
        expect(dot(normal, subtract(surfacePoint(wall, u, t), center))).toBeGreaterThan(0);
      }
    }
  });

  test("is a closed solid, with the volume that its sections sweep", () => {
    const solid = blendSolid(b);
    expectClosed(solid);
    expectClose(volumeOf(solid) / sweptVolume(b), 1, 0.002);
  });

  test("has a mesh within the tolerance", () => {
    const {positions, triangles} = blendSolid(b, 0.01);
    const points = toPoints(positions, 3);
    const wall = blendSurface(b, 1e-4);
    const random = seededRandom(7);
    for (let trial = 0; trial < 60; trial++) {
      const at = 3 * Math.floor(random(0, triangles.length / 3));
      const corners = [...triangles.subarray(at, at + 3)];
      const isCap = corners.some((i) => i >= points.length - 2);
      const middle = scale(corners.map((i) => points[i]).reduce(add), 1 / 3);
      if (!isCap) expect(nearestSurfacePoint(wall, middle).distance).toBeLessThan(0.01);
    }
  });
});

test("the wall of a G² blend has its pipes' zero Gaussian curvature at the joints, and that of a G¹ blend does not", () => {
  const worst = (b) => {
    const wall = blendSurface(b);
    return Math.max(
      ...[0, 1].flatMap((t) => linspace(0, 1, 12).map((u) => Math.abs(surfaceCurvature(wall, u, t).gaussian))),
    );
  };
  expect(worst(BLENDS.smooth)).toBeLessThan(1e-7);
  expect(worst(BLENDS.elliptical)).toBeGreaterThan(0.1);
});

test("the default tolerances scale with the blend", () => {
  const sizes = [1e-6, 1, 1e6].map((factor) => {
    const end = {radii: [factor, factor]};
    const b = blend({
      ...BLENDS.circular,
      points: BLENDS.circular.points.map((p) => scale(p, factor)),
      from: end,
      to: end,
    });
    return [blendSolid(b).triangles.length, blendSurface(b).points[0].length];
  });
  expect(sizes).toEqual([sizes[1], sizes[1], sizes[1]]);
});

test.each([blendSolid, blendSurface])("%o refuses a fold, and a tolerance that it cannot meet", (make) => {
  expect(() => make(FOLDED)).toThrow(/folds for t from .* near \(.*\); a radius of 1.48 would fit/);
  for (const tolerance of [0, -1, Number.NaN, 1e-14])
    expect(() => make(BLENDS.circular, tolerance)).toThrow(/tolerance must be/);
});

test("a mesh too large to hold is refused", () => {
  expect(() => blendSolid(BLENDS.circular, 1e-8)).toThrow(/more than 2,000,000 vertices/);
});
