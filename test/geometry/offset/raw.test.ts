import {describe, expect, test} from "vitest";
import {bezier, curve} from "../../../src/geometry/curve.js";
import {chainCurves} from "../../../src/geometry/offset/chain.js";
import {offsetCurves} from "../../../src/geometry/offset/offset.js";
import {commonPlane} from "../../../src/geometry/offset/plane.js";
import {rawOffset} from "../../../src/geometry/offset/raw-offset.js";
import {distance, dot, norm, subtract} from "../../../src/geometry/vector.js";
import reference from "../../fixtures/offset-cubics.json" with {type: "json"};
import {farthest, hausdorff, polylines, rawError, trimmedErrors} from "./measure.js";
import {FLATNESS, measureCase} from "./random-cases.js";
import {bezierOf, circle, moved, pairs, polyline} from "./shapes.js";

const arch = bezierOf(0, 0, 30, 120, 70, 120, 100, 0);

test("the measure sees a wrong distance and a lost part", () => {
  expect(rawError(circle(5), 1, [circle(4.25)], 1e-4)).toBeCloseTo(0.25, 3);
  const {stray, lost} = trimmedErrors([polyline(0, 0, 10, 0)], 1, [polyline(0, 1.5, 0, 1, 7, 1)], 1e-4);
  expect([stray, lost]).toEqual([expect.closeTo(0.5, 6), expect.closeTo(3, 6)]);
});

test("rounding between the short spans of a smooth curve makes no join, but a slight true corner does", () => {
  const joins = (source) => {
    const plane = commonPlane([source], 0.5);
    const {arcs} = rawOffset(chainCurves([source], plane, 1e-9)[0], 0.5 / plane.unit);
    return arcs.filter(({formula}) => formula.kind === "join").length;
  };
  const wave = Array.from({length: 4000}, (_, i) => [i, Math.sin(i)]);
  expect(joins(curve({degree: 3, points: wave}))).toBe(0);
  expect(joins(polyline(0, 0, 1, 0, 2, 1e-9))).toBe(1);
});

test.each([0.1, 0.01])("forty cubics keep the tolerance %f, in two thirds of kurbo's pieces", (tolerance) => {
  let total = 0;
  for (const {points, distance: r} of reference.cases) {
    const {runs, pieces, error} = offsetCurves([bezier(points)], {distance: r, tolerance, raw: true});
    expect(runs).toHaveLength(1);
    expect(error).toBeLessThanOrEqual(tolerance);
    expect(rawError(bezier(points), r, runs, tolerance / 100)).toBeLessThanOrEqual(error + tolerance / 100);
    total += pieces;
  }
  expect(total).toBeLessThanOrEqual((2 / 3) * reference.kurbo[tolerance].segments);
});

test.each(Array.from({length: 24}, (_, seed) => seed))("random rational curve %i keeps its bound", (seed) => {
  const {raw, rawBound, trimmed, trimmedBound} = measureCase(seed);
  expect(Math.max(raw, rawBound, trimmed, trimmedBound)).toBeLessThanOrEqual(1);
  expect(Math.max(raw - rawBound, trimmed - trimmedBound)).toBeLessThanOrEqual(FLATNESS);
});

describe.each([1, -1])("inputs that broke other libraries, on side %i", (side) => {
  test.each([
    ["an S", 25, bezierOf(21, 59, 59, 84, 153, 16, 189, 41)],
    [
      "an almost straight cubic",
      10,
      bezierOf(601, 251, 617.3172782509446, 233.5695255356486, 633.6345565018889, 216.13905107129727, 651, 201),
    ],
    ["a doubled first point", 5, bezierOf(102, 33, 102, 33, 101, 129, 132, 173)],
    ["a doubled last point", 8, bezierOf(51, 0, -0.0859375, 161.640625, 0, 164, 0, 164)],
  ])("%s", (_, size, source) => {
    const options = {distance: side * size, tolerance: 0.01};
    const [raw, trimmed] = [true, false].map((keep) => offsetCurves([source], {...options, raw: keep}));
    expect(rawError(source, side * size, raw.runs, 1e-4)).toBeLessThan(0.01);
    expect(Math.max(...Object.values(trimmedErrors([source], side * size, trimmed.runs, 1e-4)))).toBeLessThan(0.01);
    expect([raw.runs.length, trimmed.runs.length]).toEqual([1, 1]);
    expect(raw.pieces).toBeLessThan(9);
  });
});

test("a piece ends at each cusp: y = x² at distance 1 has them where 1 + 4x² = ∛4", () => {
  const [run] = offsetCurves([bezierOf(-2, 4, 0, -4, 2, 4)], {distance: 1, tolerance: 1e-3, raw: true}).runs;
  const x = Math.sqrt(Math.cbrt(4) - 1) / 2;
  for (const sign of [1, -1]) {
    const cusp = [sign * (x - (2 * x) / Math.cbrt(2)), x * x + 1 / Math.cbrt(2)];
    expect(Math.min(...run.points.filter((_, i) => i % 3 === 0).map((p) => distance(p, cusp)))).toBeLessThan(1e-9);
  }
});

test("a cusp of the source gets a round cap on its outer side", () => {
  const source = bezierOf(0, 0, 100, 100, 0, 100, 100, 0);
  const {runs} = offsetCurves([source], {distance: 5, tolerance: 0.01});
  expect(runs).toHaveLength(1);
  expect(farthest([[50, 80]], polylines(runs, 1e-4))).toBeLessThan(0.01);
});

test("a straight cubic is one straight piece, however unevenly it is travelled", () => {
  const source = bezier(pairs(0, 0, 0, 0, 27, 36, 30, 40), [1, 9, 0.1, 1]);
  const [{points}] = offsetCurves([source], {distance: 5, tolerance: 1e-6}).runs;
  expect(points.flat()).toEqual([-4, 3, 6, 49 / 3, 16, 89 / 3, 26, 43].map((x) => expect.closeTo(x, 9)));
});

test("distance zero gives the curve itself, corners and crossings included", () => {
  const sources = [arch, polyline(100, 0, 50, 150, 50, 0)];
  const {runs} = offsetCurves(sources, {distance: 0, tolerance: 0.01});
  expect(runs).toHaveLength(1);
  expect(hausdorff(polylines(runs, 1e-4), polylines(sources, 1e-4))).toBeLessThan(0.01);
});

test.each([
  ["zero weights", bezier(pairs(0, 0, 9, 9, 3, 5, 7, -2, 8, 4), [1, 0, 2, 1, 1])],
  ["a point at infinity once split", bezier(pairs(0, 0, 4, -3, 8, 0), [1, -0.6, 1])],
  ["weights a million apart", bezier(pairs(0, 0, 2, 6, 6, 6, 8, 0), [1e-3, 1e3, 1, 1e-3])],
  ["unclamped knots", curve({degree: 2, points: pairs(0, 0, 2, 6, 6, 0, 8, 5), knots: [-3, -2, 0, 1, 4, 5, 6]})],
  ["degree 30", bezier(Array.from({length: 31}, (_, i) => [i / 3, 9 * Math.sin(i * 0.9)]))],
])("%s", (_, source) => {
  const {runs} = offsetCurves([source], {distance: -0.7, tolerance: 1e-3, raw: true});
  expect(rawError(source, -0.7, runs, 1e-5)).toBeLessThan(1e-3);
});

test.each([
  [1e-90, 0],
  [1e90, 0],
  [1, 1e10],
])("at scale %d and %d from the origin, the offset is the same", (scale, shift) => {
  const source = moved(arch, (p) => p.map((x) => x * scale + shift));
  const {runs} = offsetCurves([source], {distance: -45 * scale, tolerance: 0.01 * scale, raw: true});
  const back = runs.map((run) => moved(run, (p) => p.map((x) => (x - shift) / scale)));
  expect(rawError(arch, -45, back, 1e-4)).toBeLessThan(0.01);
});

test("a doubled end point costs few pieces at a fine tolerance", () => {
  const {pieces, error} = offsetCurves([bezierOf(4, 4, 2, 4, 4, 1, 4, 1)], {
    distance: -0.01,
    tolerance: 1e-8,
    raw: true,
  });
  expect(error).toBeLessThanOrEqual(1e-8);
  expect(pieces).toBeLessThan(40);
});

test("a circle keeps the finest tolerance", () => {
  const {runs} = offsetCurves([circle(1)], {distance: -1, tolerance: 1e-9});
  expect(
    Math.max(
      ...polylines(runs, 1e-6)
        .flat()
        .map((p) => Math.abs(norm(p) - 2)),
    ),
  ).toBeLessThan(1e-9);
});

test.each([
  ["level", [1, 0, 0], [0, 1, 0]],
  ["tilted", [0.6, 0.8, 0], [-0.48, 0.36, 0.8]],
  ["upright, seen from the front", [1, 0, 0], [0, 0, 1]],
  ["upright, seen from the right", [0, 1, 0], [0, 0, 1]],
])("a curve in space is offset in its own plane: %s", (_, right, up) => {
  const origin = [7, -3, 11];
  const source = moved(arch, ([x, y]) => origin.map((start, i) => start + x * right[i] + y * up[i]));
  const {runs} = offsetCurves([source], {distance: 9, tolerance: 0.01});
  const flat = runs.map((run) => moved(run, (p) => [right, up].map((axis) => dot(subtract(p, origin), axis))));
  expect(rawError(arch, 9, flat, 1e-4)).toBeLessThan(0.01);
  expect(distance(runs[0].points[1], origin)).toBeCloseTo(norm(flat[0].points[1]), 9);
});

test("a sloping line in space is offset level", () => {
  const [run] = offsetCurves(
    [
      bezier([
        [0, 0, 0],
        [3, 0, 4],
      ]),
    ],
    {distance: 2, tolerance: 0.01},
  ).runs;
  expect(run.points[3]).toEqual([3, 2, 4].map((x) => expect.closeTo(x, 12)));
});

test.each([
  [/distance must be a finite/, [arch], Number.NaN, 1],
  [/tolerance must be a positive/, [arch], 1, 0],
  [/finer than rounding/, [arch], 1, 1e-12],
  [/finer than rounding/, [moved(arch, ([x, y]) => [x + 1e15, y])], 1, 0.01],
  [/no curve/, [], 1, 1],
  [/single point/, [bezierOf(1, 2, 1, 2, 1, 2)], 1, 1],
  [/not planar/, [moved(arch, ([x, y]) => [x, y, x === 30 ? 1 : 0])], 1, 0.01],
  [/not in one plane/, [arch, moved(arch, ([x, y]) => [x, y, 5])], 1, 0.01],
])("refuses with %s", (cause, curves, r, tolerance) => {
  expect(() => offsetCurves(curves, {distance: r, tolerance})).toThrow(cause);
});
