import {describe, expect, test} from "vitest";
import {bezier, curve} from "../../src/geometry/curve.js";
import {findSpan} from "../../src/geometry/knots.js";
import {sampleSurface, toPoints} from "../../src/geometry/sample.js";
import {surface, surfaceDomain} from "../../src/geometry/surface.js";
import {surfaceCurvature, surfaceNormal} from "../../src/geometry/surface-curvature.js";
import {surfaceDerivatives, surfacePoint} from "../../src/geometry/surface-evaluate.js";
import {surfaceMesh} from "../../src/geometry/surface-mesh.js";
import {cross, dot, linspace, scale, subtract} from "../../src/geometry/vector.js";
import reference from "../fixtures/scipy-surfaces.json" with {type: "json"};
import {circle, expectClose, forAll, revolve, shares, sphere, surfaces, within} from "./arbitrary.js";

function grid(s, nu, nv) {
  const [us, vs] = surfaceDomain(s);
  return linspace(...us, nu).flatMap((u) => linspace(...vs, nv).map((v) => [u, v]));
}

describe("evaluation", () => {
  test.each(reference.cases)("surface %# agrees with SciPy to 1e-11", ({shape, points}) => {
    const s = surface(shape);
    expectClose(sampleSurface(s, 4, 4), points);
    expectClose(
      grid(s, 4, 4).map(([u, v]) => surfacePoint(s, u, v)),
      points,
    );
  });

  test("each derivative, to the third, matches differences of the one before", () => {
    forAll([surfaces(), shares, shares], (s, a, b) => {
      const [u, v] = surfaceDomain(s).map((range, d) =>
        within(s.knots[d].slice(findSpan(s.degree[d], s.knots[d], within(range, a))), b),
      );
      const here = surfaceDerivatives(s, u, v, 3);
      for (const [i, j] of [
        [1, 0],
        [0, 1],
      ]) {
        const [before, after] = [-1e-6, 1e-6].map((h) => surfaceDerivatives(s, u + h * i, v + h * j));
        for (const [k, row] of after.entries()) {
          for (const l of row.keys()) expectClose(scale(subtract(row[l], before[k][l]), 5e5), here[k + i][l + j], 1e-5);
        }
      }
    });
  });
});

describe("normals and curvature", () => {
  test.each([
    [2, [0, 0, 0]],
    [1e-6, [0, 0, 0]],
    [3, [1000.1, -2000.3, 500.7]],
  ])("a sphere of radius %d at %j, poles included", (radius, centre) => {
    const s = sphere(radius, centre);
    const mesh = surfaceMesh(s, 8, 7, {curvature: true});
    const normals = toPoints(mesh.normals, 3);
    for (const [i, [u, v]] of grid(s, 8, 7).entries()) {
      const outward = scale(subtract(surfacePoint(s, u, v), centre), 1 / radius);
      expectClose([surfaceNormal(s, u, v), normals[i]], [outward, outward], 1e-9);
      const {gaussian, mean} = surfaceCurvature(s, u, v);
      expectClose(
        [gaussian * radius ** 2, mean * radius, mesh.gaussian[i] * radius ** 2, mesh.mean[i] * radius],
        [1, -1, 1, -1],
        1e-3,
      );
    }
  });

  test("a torus has its known curvatures", () => {
    const s = revolve(curve({...circle, points: circle.points.map(([x, y]) => [3 + x, y])}));
    for (const [u, v] of grid(s, 6, 11)) {
      const [x, y] = surfacePoint(s, u, v);
      const around = 1 - 3 / Math.hypot(x, y);
      expectClose(Object.values(surfaceCurvature(s, u, v)), [around, -(1 + around) / 2]);
    }
  });

  test("the tip of a cone takes the normal of the line that reaches it, even with two rows collapsed", () => {
    for (const profile of [
      [
        [1, 0],
        [0, 1],
      ],
      [
        [1, 0],
        [0, 1],
        [0, 1],
      ],
    ]) {
      const s = revolve(bezier(profile));
      for (const u of [0, 0.4, 2, 4]) expectClose(surfaceNormal(s, u, 1), surfaceNormal(s, u, 0.5));
    }
  });

  test("a surface with no area gives finite numbers", () => {
    const s = surface({
      degree: [1, 1],
      points: [
        [
          [0, 0, 0],
          [0.1, 0.2, 0.3],
        ],
        [
          [0.2, 0.4, 0.6],
          [0.7, 1.4, 2.1],
        ],
      ],
    });
    expect(surfaceNormal(s, 0.3, 0.6)).toEqual([0, 0, 0]);
    const {normals, gaussian, mean} = surfaceMesh(s, 2, 2, {curvature: true});
    expectClose([[...normals], [...gaussian], [...mean]], [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, new Array(8).fill(0)]);
  });
});

describe("meshes", () => {
  test("each vertex has the surface's normal and curvature", () => {
    forAll(
      [surfaces()],
      (s) => {
        const mesh = surfaceMesh(s, 4, 5, {curvature: true});
        expectClose(
          mesh.normals,
          grid(s, 4, 5).map(([u, v]) => surfaceNormal(s, u, v)),
          1e-8,
        );
        for (const [i, [u, v]] of grid(s, 4, 5).entries()) {
          expectClose([mesh.gaussian[i], mesh.mean[i]], Object.values(surfaceCurvature(s, u, v)), 1e-6);
        }
      },
      60,
    );
  });

  test("triangles face along the normals, and enclose a sphere's volume", () => {
    const {positions, triangles} = surfaceMesh(sphere(1), 81, 41);
    const points = toPoints(positions, 3);
    let volume = 0;
    for (let i = 0; i < triangles.length; i += 3)
      volume += dot(points[triangles[i]], cross(points[triangles[i + 1]], points[triangles[i + 2]])) / 6;
    expectClose(volume, (4 * Math.PI) / 3, 0.005);
  });
});
