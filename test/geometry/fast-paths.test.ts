// Each fast path against a readable algorithm that shares none of its arithmetic.
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {bsplineBasis} from "../../src/geometry/basis.js";
import {halvePacked, packSpan} from "../../src/geometry/bezier-buffer.js";
import {curve, curveDomain} from "../../src/geometry/curve.js";
import {curveDerivatives, curvePoint} from "../../src/geometry/curve-evaluate.js";
import {deBoor} from "../../src/geometry/de-boor.js";
import {twoStages} from "../../src/geometry/design/two-stage-evaluation.js";
import {liftAll} from "../../src/geometry/homogeneous.js";
import {spanIndices} from "../../src/geometry/knots.js";
import {seededRandom} from "../../src/geometry/random.js";
import {sampleCurve, sampleSurface} from "../../src/geometry/sample.js";
import {spanToBezier, splitRows} from "../../src/geometry/span-bezier.js";
import {surfaceDomain} from "../../src/geometry/surface.js";
import {surfacePoint} from "../../src/geometry/surface-evaluate.js";
import {surfaceMesh} from "../../src/geometry/surface-mesh.js";
import {linspace, scale, subtract, to3d} from "../../src/geometry/vector.js";
import {curves, expectClose, forAll, probes, shares, surfaces, within} from "./arbitrary.js";

const byDeBoor = (c, u) => deBoor(c, u).levels[c.degree].points[0];

/** The Cox–de Boor definition, a row for each degree, with 0/0 = 0. */
function byDefinition(degree, knots, u) {
  const ratio = (i, k) => (knots[i + k] > knots[i] ? (u - knots[i]) / (knots[i + k] - knots[i]) : 0);
  let row = knots.slice(1).map((next, i) => Number(knots[i] <= u && u < next));
  for (let k = 1; k <= degree; k++)
    row = row.slice(1).map((next, i) => ratio(i, k) * row[i] + (1 - ratio(i + 1, k)) * next);
  return row;
}

/** The derivative of a polynomial B-spline curve is one of the next degree down. */
function hodograph({degree, points, knots}) {
  const legs = points.slice(1).map((point, i) => subtract(point, points[i]));
  const steps = legs.map((leg, i) => scale(leg, degree / (knots[i + degree + 1] - knots[i + 1])));
  return {degree: degree - 1, points: steps, weights: steps.map(() => 1), knots: knots.slice(1, -1)};
}

describe.each([
  {minDegree: 3, maxDegree: 3, runs: 150},
  {minDegree: 1, maxDegree: 8, runs: 100},
  {minDegree: 9, maxDegree: 40, runs: 30},
])("curves of degree $minDegree to $maxDegree", ({runs, ...degrees}) => {
  const awkward = curves({...degrees, awkward: true});

  test("points and samples equal de Boor's algorithm", () => {
    const check = (c, n) => {
      for (const u of probes(c)) expectClose(curvePoint(c, u), byDeBoor(c, u), 1e-12);
      const expected = linspace(...curveDomain(c), n).map((u) => byDeBoor(c, u));
      expectClose(sampleCurve(c, n), expected, 1e-12);
    };
    forAll([awkward, fc.integer({min: 2, max: 60})], check, runs);
  });

  test("B-splines equal their definition", () => {
    const check = ({degree, knots}, share) => {
      const u = within([knots[degree], knots.at(-degree - 1)], share);
      expectClose(bsplineBasis(degree, knots, u), byDefinition(degree, knots, u), 1e-13);
    };
    forAll([awkward, shares], check, runs);
  });

  test("a derivative equals the hodograph's point", () => {
    const check = (rational) => {
      const c = curve({...rational, weights: undefined});
      for (const u of probes(c)) expectClose(curveDerivatives(c, u, 1)[1], byDeBoor(hodograph(c), u));
    };
    forAll([curves(degrees)], check, runs);
  });

  test("packed Bézier pieces and their halves equal the plain ones", () => {
    const check = (c) => {
      const lifted = liftAll({points: c.points.map(to3d), weights: c.weights});
      const size = 4 * (c.degree + 1);
      const packed = new Float64Array(2 * size);
      for (const span of spanIndices(c.degree, c.knots)) {
        const plain = spanToBezier(lifted.slice(span - c.degree, span + 1), c.knots, span);
        packSpan(packed, c, span);
        expectClose(packed.subarray(0, size), plain, 1e-11);
        halvePacked(packed, 0, size);
        expectClose(packed, splitRows(plain).reverse(), 1e-11);
      }
    };
    forAll([awkward], check, runs);
  });
});

test("a sample that falls on a break takes the piece on its right, at any count", () => {
  for (const degree of [1, 3]) {
    const knots = [0, 0.1, 0.3, 0.7, 1].flatMap((knot) => new Array(degree + 1).fill(knot));
    const c = curve({degree, knots, points: knots.slice(degree + 1).map((_, i) => [i, i % 3])});
    for (let n = 2; n <= 101; n++) {
      const expected = linspace(0, 1, n).map((u) => byDeBoor(c, u));
      expectClose(sampleCurve(c, n), expected, 1e-13);
    }
  }
});

test.each([1, 2, 3, 5, 12, 13])("dense samples of degree %d keep their digits", (degree) => {
  const random = seededRandom(degree);
  const cases = [
    {shift: 1e9, decades: 1, firstKnot: 0},
    {shift: 0, decades: 90, firstKnot: 0},
    {shift: 0, decades: 3, firstKnot: 1e9},
  ];
  for (const {shift, decades, firstKnot} of cases) {
    const points = Array.from({length: degree + 4}, () => [0, 1, 2].map(() => shift + random(-1, 1)));
    const weights = points.map(() => 10 ** random(-decades, decades));
    // Samples fall on two of these knots, where extreme weights make the curve all but jump.
    const knots = [...Array(degree + 1).fill(0), 0.001, 0.3, 0.7 + 1e-6, ...Array(degree + 1).fill(1)];
    const c = curve({degree, points, weights, knots: knots.map((knot) => firstKnot + knot)});
    const expected = linspace(...curveDomain(c), 1001).map((u) => byDeBoor(c, u));
    expectClose(sampleCurve(c, 1001), expected, shift ? 1e-14 : 1e-12);
  }
});

test("samples fill a given array, and nothing around it", () => {
  const check = (c, s) => {
    const calls = [(out?) => sampleCurve(c, 40, out), (out?) => sampleSurface(s, 3, 9, out)];
    for (const sample of calls) {
      const expected = sample();
      const whole = new Float64Array(expected.length + 2).fill(Number.NaN);
      const out = whole.subarray(1, -1);
      expect(sample(out)).toBe(out);
      expect([...whole]).toEqual([Number.NaN, ...expected, Number.NaN]);
      for (const size of [0, expected.length - 1, expected.length + 3])
        expect(() => sample(new Float64Array(size))).toThrow(`out must hold ${expected.length} numbers`);
      expect(() => sample(new Float32Array(expected.length))).toThrow(/must be a Float64Array, but is .*Float32Array/);
      expect(() => sample([...expected])).toThrow("must be a Float64Array, but is a list");
    }
  };
  forAll([curves(), surfaces()], check, 10);
});

test.each([
  {minDegree: 3, maxDegree: 3, runs: 40},
  {minDegree: 1, maxDegree: 5, runs: 40},
  {minDegree: 6, maxDegree: 20, runs: 8},
])("surfaces of degree $minDegree to $maxDegree equal two rounds of de Boor's algorithm", ({runs, ...degrees}) => {
  const check = (s, nu, nv) => {
    const [us, vs] = surfaceDomain(s);
    const grid = linspace(...us, nu).flatMap((u) => linspace(...vs, nv).map((v) => [u, v]));
    const expected = grid.map(([u, v]) => twoStages(s, u, v).point);
    const singly = grid.map(([u, v]) => surfacePoint(s, u, v));
    expectClose(singly, expected, 1e-12);
    expectClose(sampleSurface(s, nu, nv), expected, 1e-12);
    expectClose(surfaceMesh(s, nu, nv).positions, expected.map(to3d), 1e-12);
  };
  forAll(
    [surfaces({...degrees, awkward: true}), fc.integer({min: 2, max: 5}), fc.integer({min: 2, max: 15})],
    check,
    runs,
  );
});
