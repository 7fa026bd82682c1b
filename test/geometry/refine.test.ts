import {describe, expect, test} from "vitest";
import {bezier, curve, curveDomain} from "../../src/geometry/curve.js";
import {curvePoint} from "../../src/geometry/curve-evaluate.js";
import {elevateDegree} from "../../src/geometry/elevate.js";
import {multiplicity, spanIndices} from "../../src/geometry/knots.js";
import {bezierPieces, clampCurve, insertKnot, reverseCurve, splitCurve} from "../../src/geometry/refine.js";
import {sampleCurve, sampleSurface, toPoints} from "../../src/geometry/sample.js";
import {surface, surfaceDomain} from "../../src/geometry/surface.js";
import {surfacePoint} from "../../src/geometry/surface-evaluate.js";
import {bezierPatches, elevateSurface, insertSurfaceKnot, splitSurface} from "../../src/geometry/surface-refine.js";
import {linspace} from "../../src/geometry/vector.js";
import {curves, expectClose, forAll, probes, shares, surfaces, within} from "./arbitrary.js";

/** The part is a valid curve, with the whole's point at each of its own parameters. */
function expectPartOf(whole, part) {
  const valid = curve(part);
  for (const u of probes(valid)) expectClose(curvePoint(valid, u), curvePoint(whole, u));
}

function expectPatchOf(whole, part) {
  const [us, vs] = surfaceDomain(part).map((range) => linspace(...range, 4));
  expectClose(
    sampleSurface(surface(part), 4, 4),
    us.map((u) => vs.map((v) => surfacePoint(whole, u, v))),
  );
}

const hard = curves({maxDegree: 12, awkward: true});

describe("curves", () => {
  test("inserting a knot, new or old, leaves the curve unchanged", () => {
    forAll([hard, shares], (c, share) => {
      for (const u of [within(curveDomain(c), share), ...curveDomain(c), c.knots[c.degree + 1]]) {
        const times = c.degree + 1 - multiplicity(c.knots, u);
        const refined = insertKnot(c, u, times);
        expect([refined.points.length, curveDomain(refined)]).toEqual([c.points.length + times, curveDomain(c)]);
        expectPartOf(c, refined);
      }
    });
  });

  test("inserting at the right end of an unclamped domain", () => {
    const c = curve({
      degree: 2,
      points: [
        [0, 0],
        [1, 1],
        [2, 1],
        [3, 0],
      ],
      knots: [0, 1, 2, 3, 4, 5, 6],
    });
    expect(insertKnot(c, 4).points).toEqual([
      [0, 0],
      [1, 1],
      [2, 1],
      [2.5, 0.5],
      [3, 0],
    ]);
  });

  test("splitting, clamping and decomposing keep each point at its parameter", () => {
    forAll([hard, shares], (c, share) => {
      const [start, end] = curveDomain(c);
      const u = within([start, end], share);
      const parts = [...splitCurve(c, u), clampCurve(c)];
      expect(parts.map(curveDomain)).toEqual([
        [start, u],
        [u, end],
        [start, end],
      ]);
      expectClose([parts[2].points[0], parts[0].points.at(-1)], [curvePoint(c, start), curvePoint(c, u)]);
      expect(bezierPieces(c)).toHaveLength(spanIndices(c.degree, c.knots).length);
      for (const part of [...parts, ...bezierPieces(c)]) expectPartOf(c, part);
    });
  });

  test("raising the degree leaves the curve unchanged, with the fewest points", () => {
    forAll([hard], (c) => {
      const raised = elevateDegree(c, 2);
      expect(raised.degree).toBe(c.degree + 2);
      expect(raised.points).toHaveLength(clampCurve(c).points.length + 2 * bezierPieces(c).length);
      expectPartOf(c, raised);
    });
  });

  test("raising a parabola gives the textbook's cubic", () => {
    expectClose(
      elevateDegree(
        bezier([
          [0, 0],
          [3, 3],
          [6, 0],
        ]),
      ).points,
      [
        [0, 0],
        [2, 2],
        [4, 2],
        [6, 0],
      ],
    );
  });

  test("zero weights, a negative weight and a break all survive", () => {
    const points = [
      [0, 0],
      [1, 3],
      [2, -1],
      [4, 2],
      [5, 5],
      [7, 0],
    ];
    for (const spec of [
      {degree: 3, weights: [1, 0, 0, 1, 0, 1]},
      {degree: 3, weights: [1, -0.1, 1, 2, -0.2, 1]},
      {degree: 2, knots: [0, 0, 0, 0.41, 0.41, 0.41, 1, 1, 1]},
    ]) {
      const c = curve({...spec, points});
      for (const same of [insertKnot(c, 0.2, 2), elevateDegree(c), ...splitCurve(c, 0.3)]) expectPartOf(c, same);
    }
  });

  test("a control point at infinity is refused", () => {
    expect(() =>
      elevateDegree(
        bezier(
          [
            [0, 0],
            [1, 1],
            [2, 0],
          ],
          [1, -0.5, 1],
        ),
      ),
    ).toThrow(/at infinity/);
  });

  test("reversing visits the same points backwards", () => {
    forAll([curves()], (c) => {
      const reversed = curve(reverseCurve(c));
      expect(curveDomain(reversed)).toEqual(curveDomain(c));
      expectClose(sampleCurve(reversed, 9), toPoints(sampleCurve(c, 9), c.points[0].length).reverse());
    });
  });
});

describe("surfaces", () => {
  test.each([
    ["u", 0],
    ["v", 1],
  ])("inserting, splitting and raising along %s leave the surface unchanged", (direction, d) => {
    forAll(
      [surfaces({awkward: true}), shares],
      (s, share) => {
        const [start, end] = surfaceDomain(s)[d];
        const at = within([start, end], share);
        const inserted = insertSurfaceKnot(s, direction, at);
        const raised = elevateSurface(s, direction);
        const halves = splitSurface(s, direction, at);
        expect(inserted.knots[d]).toContain(at);
        expect(raised.degree).toEqual(s.degree.with(d, s.degree[d] + 1));
        expect(halves.map((half) => surfaceDomain(half)[d])).toEqual([
          [start, at],
          [at, end],
        ]);
        for (const part of [inserted, raised, ...halves]) expectPatchOf(s, part);
      },
      50,
    );
  });

  test("Bézier patches tile the surface, and clamping puts a control point on its corner", () => {
    forAll(
      [surfaces({awkward: true})],
      (s) => {
        const patches = bezierPatches(s);
        expect([patches.length, patches[0].length]).toEqual(
          [0, 1].map((d) => spanIndices(s.degree[d], s.knots[d]).length),
        );
        for (const part of patches.flat()) expectPatchOf(s, part);
        const [[u], [v]] = surfaceDomain(s);
        expectClose(patches[0][0].points[0][0], surfacePoint(s, u, v));
      },
      50,
    );
  });
});
