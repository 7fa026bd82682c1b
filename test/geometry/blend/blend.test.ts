import {expect, test} from "vitest";
import {blend} from "../../../src/geometry/blend/blend.js";
import {ShapeError} from "../../../src/geometry/error.js";
import {PAPER_POINTS, paperBlend} from "./pipes.js";

test("a blend survives JSON, and fills in its weights", () => {
  const spec = paperBlend(1, 1, {weights: undefined, name: "elbow", continuity: 2});
  expect(spec.weights).toEqual([1, 1, 1, 1]);
  expect(blend(JSON.parse(JSON.stringify(spec)))).toEqual(spec);
});

test.each([
  [{points: PAPER_POINTS.slice(1)}, /4 points/],
  [{points: PAPER_POINTS.with(1, PAPER_POINTS[0])}, /points\[0\] and points\[1\] coincide/],
  [{points: PAPER_POINTS.with(2, [0, Number.NaN, 0])}, /points\[2\]\[1\]/],
  [{weights: [1, 1]}, /2 entries/],
  [{weights: [1, -1, 1, 1]}, /denominator vanish at t = 0\.\d/],
  [{weights: [0, 0, 0, 0]}, /denominator vanish/],
  [{from: undefined}, /from\.radii/],
  [{from: {radii: [1]}}, /2 numbers/],
  [{to: {radii: [1, 0]}}, /to\.radii must be positive/],
  [{from: {radii: [1, 2]}}, /needs from\.major/],
  [{from: {radii: [1, 2], major: [0, 5, 0]}}, /across its pipe/],
  [{from: {radii: [1, 2], major: [0, 0, 0]}}, /across its pipe/],
  [{continuity: 3}, /1 or 2/],
])("refuses %j", (change, cause) => {
  const make = () => paperBlend(1, 1, change as object);
  expect(make).toThrow(ShapeError);
  expect(make).toThrow(cause);
});
