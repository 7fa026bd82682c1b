import {EndType, inflatePaths, JoinType} from "clipper2-ts";
import {describe, expect, test} from "vitest";
import {type Curve, curve} from "../../../src/geometry/curve.js";
import {uniformKnots} from "../../../src/geometry/knots.js";
import {offsetCurves} from "../../../src/geometry/offset/offset.js";
import {seededRandom} from "../../../src/geometry/random.js";
import {reverseCurve, subcurve} from "../../../src/geometry/refine.js";
import {hausdorff, type Line, polylines, trimmedErrors} from "./measure.js";
import {bezierOf, circle, isClosed, moved, pairs, polyline} from "./shapes.js";

const tolerance = 0.01;
const FLAT = tolerance / 50;
const runsOf = (curves: Curve[], distance: number) => offsetCurves(curves, {distance, tolerance}).runs;
const apart = (a: Curve[], b: Curve[]) => hausdorff(polylines(a, FLAT), polylines(b, FLAT));

/** Clipper2's offset of a flattened outline. It works in whole numbers. */
function clipper(outline: Curve[], delta: number, ends: EndType): Line[] {
  const unit = 1e6;
  const path = polylines(outline, FLAT)
    .flat()
    .map(([x, y]) => ({x: Math.round(x * unit), y: Math.round(y * unit)}));
  const loops = inflatePaths([path], delta * unit, JoinType.Round, ends, 2, FLAT * unit);
  return loops.map((loop) => [...loop, loop[0]].map(({x, y}) => [x / unit, y / unit]));
}

/** A closed anticlockwise spline with deep bays. */
function star(seed: number): Curve {
  const random = seededRandom(seed);
  const degree = 1 + (seed % 3);
  const ring = Array.from({length: 14}, (_, i) => {
    const radius = random(1, 10);
    return [radius * Math.cos((i * Math.PI) / 7), radius * Math.sin((i * Math.PI) / 7), random(0.5, 2)];
  });
  const rows = [...ring, ...ring.slice(0, degree)];
  const [points, weights] = [rows.map((row) => row.slice(0, 2)), rows.map((row) => row[2])];
  return curve({degree, points, weights, knots: uniformKnots(degree, rows.length)});
}

describe("against Clipper2", () => {
  test.each([1, 2, 3, 4, 5, 6].flatMap((seed) => [0.9, -1.5].map((r) => [seed, r])))("outline %i at %f", (seed, r) => {
    const runs = runsOf([star(seed)], r);
    expect(runs.every(isClosed)).toBe(true);
    expect(hausdorff(polylines(runs, FLAT), clipper([star(seed)], -r, EndType.Polygon))).toBeLessThan(1.1 * tolerance);
  });

  test.each([
    ["a loop whose ends coincide", 2, [bezierOf(553.2, 309, 538.2, 271.5, 568.2, 271.5, 553.2, 309)]],
    [
      "a closed path that crosses itself",
      3,
      [
        bezierOf(360, 300, 330, 330, 420, 340, 420, 300),
        bezierOf(420, 300, 420, 260, 330, 270, 360, 300),
        bezierOf(360, 300, 370, 310, 400, 310, 400, 300),
        bezierOf(400, 300, 400, 290, 370, 290, 360, 300),
      ],
    ],
  ])("both sides of %s", (_, r, outline) => {
    const sides = [r, -r].flatMap((side) => runsOf(outline, side));
    expect(hausdorff(polylines(sides, FLAT), clipper(outline, r, EndType.Round))).toBeLessThan(1.1 * tolerance);
  });
});

describe("circles", () => {
  test.each([-3, 1, 4.9])("radius 5 at %f is a circle", (r) => {
    const runs = runsOf([circle(5)], r);
    expect(runs.map(isClosed)).toEqual([true]);
    expect(apart(runs, [circle(5 - r)])).toBeLessThan(tolerance);
  });

  test.each([5, 5 + 1e-9, 6, 50])("radius 5 at %f vanishes, as does an arc of it", (r) => {
    for (const source of [circle(5), circle(5, [1e6 + 0.1, 0.3]), subcurve(circle(5), 0.3, 1.9)])
      expect(offsetCurves([source], {distance: r, tolerance})).toMatchObject({runs: [], pieces: 0});
  });

  test("two that grow into each other merge", () => {
    const sources = [circle(2), circle(2, [5, 0])];
    const runs = runsOf(sources, -1);
    expect(runs.map(isClosed)).toEqual([true]);
    expect(Math.max(...Object.values(trimmedErrors(sources, -1, runs, FLAT)))).toBeLessThan(tolerance);
  });

  test("a groove exactly as wide as the cutter keeps both walls, and a narrower one neither", () => {
    const groove = [circle(5), reverseCurve(circle(3))];
    expect(runsOf(groove, 1).map(isClosed)).toEqual([true, true]);
    expect(runsOf(groove, 1.001)).toEqual([]);
  });
});

describe("corners", () => {
  const square = polyline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0);

  test("a square grows into four lines and four arcs, and vanishes at half its side", () => {
    expect(offsetCurves([square], {distance: -1, tolerance}).pieces).toBe(8);
    expect(runsOf([square], 2)).toEqual([]);
  });

  test("a dumbbell splits in two when the cutter is wider than its neck", () => {
    const dumbbell = polyline(0, 0, 4, 0, 4, 1.5, 6, 1.5, 6, 0, 10, 0, 10, 4, 6, 4, 6, 2.5, 4, 2.5, 4, 4, 0, 4, 0, 0);
    expect([0.49, 0.51].map((r) => runsOf([dumbbell], r).map(isClosed))).toEqual([[true], [true, true]]);
  });

  test.each([1e-2, 1e-4, 1e-6, 1e-9, 1e-12])("a kink of %d radians leaves one run on either side", (angle) => {
    const bent = polyline(0, 0, 100, 0, 200, 100 * angle);
    for (const fine of [1e-2, 1e-6])
      for (const distance of [30, -30]) expect(offsetCurves([bent], {distance, tolerance: fine}).runs).toHaveLength(1);
  });

  test("an outline's curves may come in any order and direction, and the first sets the side", () => {
    const parts = [polyline(0, 0, 8, 0), bezierOf(8, 0, 12, 3, 8, 6), polyline(8, 6, 4, 3, 0, 6), polyline(0, 6, 0, 0)];
    const shuffled = [parts[2], reverseCurve(parts[0]), parts[3], reverseCurve(parts[1])];
    expect(apart(runsOf(shuffled, 1), runsOf(parts, 1))).toBeLessThan(2 * tolerance);
    expect(apart(runsOf(shuffled.toReversed(), -1), runsOf(parts, 1))).toBeLessThan(2 * tolerance);
    expect(runsOf(shuffled, -1).map(isClosed)).toEqual([true]);
  });

  test("a gap under a quarter of the tolerance is closed and counted in the error; a wider one is not", () => {
    const broken = (gap: number) => [polyline(0, 0, 4, 0, 4, 4), polyline(4, 4 + gap, 0, 4, 0, 0)];
    const {runs, error} = offsetCurves(broken(0.002), {distance: -1, tolerance});
    expect(runs.map(isClosed)).toEqual([true]);
    expect(error).toBeGreaterThanOrEqual(0.002);
    expect(runsOf(broken(0.1), -1).map(isClosed)).toEqual([false]);
  });

  test("a break inside one curve gives two runs", () => {
    const source = curve({degree: 1, points: pairs(0, 0, 4, 0, 9, 0, 12, 0), knots: [0, 0, 1, 1, 2, 2]});
    expect(apart(runsOf([source], 1), [polyline(0, 1, 4, 1), polyline(9, 1, 12, 1)])).toBeLessThan(1e-9);
  });

  test("where an outline comes to a point between tangent curves, only the outside gets a cap", () => {
    const thorn = [bezierOf(0, 0, 4, 0, 8, -4), polyline(8, -4, 8, 4), bezierOf(8, 4, 4, 0, 0, 0)];
    expect([1, -1].map((r) => runsOf(thorn, r).map(isClosed))).toEqual([[true], [true]]);
  });
});

test("the end of an open curve cuts the offset of another part of it", () => {
  const hook = polyline(0, 0, 10, 0, 10, 6, 4, 6, 4, 1.5);
  const runs = runsOf([hook], 1);
  expect(runs).toHaveLength(2);
  expect(Math.max(...Object.values(trimmedErrors([hook], 1, runs, FLAT)))).toBeLessThan(tolerance);
});

test("trimming does not depend on scale or place", () => {
  const far = moved(star(2), (p) => p.map((x) => 1e-3 * x + 1e4));
  const {runs} = offsetCurves([far], {distance: 1e-3, tolerance: 1e-3 * tolerance});
  const back = runs.map((run) => moved(run, (p) => p.map((x) => 1e3 * (x - 1e4))));
  expect(back.map(isClosed)).toEqual(runsOf([star(2)], 1).map(isClosed));
  expect(apart(back, runsOf([star(2)], 1))).toBeLessThan(2 * tolerance);
});
