import {EndType} from "clipper2-ts";
import {describe, expect, test} from "vitest";
import {type Curve, curve} from "../../../src/geometry/curve.js";
import {offsetCurves} from "../../../src/geometry/offset/offset.js";
import {reverseCurve, subcurve} from "../../../src/geometry/refine.js";
import {clipper, measureOutline, star} from "./clipper.js";
import {farthest, hausdorff, polylines, trimmedErrors} from "./measure.js";
import {bezierOf, circle, isClosed, moved, pairs, polyline} from "./shapes.js";

const tolerance = 0.01;
const FLAT = tolerance / 50;
const runsOf = (curves: Curve[], distance: number) => offsetCurves(curves, {distance, tolerance}).runs;
const apart = (a: Curve[], b: Curve[]) => hausdorff(polylines(a, FLAT), polylines(b, FLAT));

describe("against Clipper2", () => {
  test.each(Array.from({length: 12}, (_, seed) => seed))("outline %i", (seed) => {
    const {apart, closed} = measureOutline(seed);
    expect(closed).toBe(true);
    expect(apart).toBeLessThan(1);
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
    expect(hausdorff(polylines(sides, FLAT), clipper([outline], r, EndType.Round, FLAT))).toBeLessThan(
      tolerance + 2 * FLAT,
    );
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

test.each([1e-4, 1e-8])("a line only %d long keeps its offset at distance 10", (length) => {
  const [{points}] = runsOf([polyline(0, 0, length, 0)], 10);
  expect(points.at(-1)).toEqual([expect.closeTo(length, 12), expect.closeTo(10, 12)]);
});

test("a very short run between two obstacles is kept", () => {
  const gap = 1e-4;
  const posts = [-1, 1].map((side) => polyline(side * (1 + gap), 1, side * (1 + gap), 3));
  const {runs} = offsetCurves([polyline(-1, 0, 1, 0), ...posts], {distance: 1, tolerance: 1e-3});
  expect(farthest([[0, 1]], polylines(runs, 1e-6))).toBeLessThan(1e-9);
});

test("a line retraced a hair's breadth away hides one side of each pass", () => {
  const runs = runsOf([polyline(0, 0, 100, 0), polyline(1, 1e-6, 99, 1e-6)], 0.01);
  const hidden = runs.filter(({points}) => points[0][0] < 50 && points.at(-1)[0] > 50);
  expect(hidden.map(({points}) => points[0][1])).toEqual([expect.closeTo(0.01 + 1e-6, 10)]);
});

describe.each([1, -1])("a straight curve that turns back gets a cap at each turn, on side %i", (side) => {
  test.each([0, 0.3, 1, 2.2])("at the angle %f", (angle) => {
    const along = (x: number) => [x * Math.cos(angle), x * Math.sin(angle)];
    const source = curve({degree: 2, points: [0, 4, 0].map(along)});
    const runs = runsOf([source], side * 0.5);
    expect(runs.map(isClosed)).toEqual([true]);
    expect(farthest([along(-0.5), along(2.5)], polylines(runs, FLAT))).toBeLessThan(tolerance);
  });
});

test("a closed quintic on doubled points, which halts and turns back, has an unbroken offset", () => {
  const points = pairs(1, 1, 0, 2, 0, 2, 1, 1, 4, 4, 4, 4, 1, 1, 0, 2, 0, 2, 1, 1, 4, 4);
  const source = curve({degree: 5, points, knots: Array.from({length: 17}, (_, i) => (i - 5) / 6)});
  for (const distance of [0.5, -0.5]) {
    expect(offsetCurves([source], {distance, tolerance, raw: true}).runs.map(isClosed)).toEqual([true]);
    const errors = trimmedErrors([source], distance, runsOf([source], distance), FLAT);
    expect(errors.stray).toBeLessThan(tolerance);
  }
});
