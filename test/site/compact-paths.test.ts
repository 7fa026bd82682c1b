import svgpath from "svgpath";
import {expect, test} from "vitest";
import {bezier} from "../../src/geometry/curve.js";
import {curvePoint} from "../../src/geometry/curve-evaluate.js";
import {distanceToSegment, linspace, type Vec} from "../../src/geometry/vector.js";
import {compactPath} from "../../src/site/prerender/compact-paths.js";

const absolute = (data: string) => svgpath(data).abs().round(6).segments;

/** Points along path data made of lines and cubics. */
function pointsAlong(data: string): Vec[] {
  const points: Vec[] = [];
  for (const [letter, ...numbers] of absolute(data)) {
    if (letter !== "C") points.push(numbers);
    else {
      const cubic = bezier([points.at(-1), ...[0, 2, 4].map((i) => numbers.slice(i, i + 2))]);
      points.push(...linspace(0, 1, 60).map((u) => curvePoint(cubic, u)));
    }
  }
  return points;
}

const farthest = (from: Vec[], to: Vec[]) =>
  Math.max(...from.map((at) => Math.min(...to.slice(1).map((end, i) => distanceToSegment(at, to[i], end)))));

test.each([
  ["spiral", (a) => [14 * a * Math.cos(a), 14 * a * Math.sin(a)]],
  ["cycloid, with its cusps,", (a) => [30 * (a - Math.sin(a)), 30 * Math.cos(a)]],
  ["line that doubles back", (a) => [100 * Math.sin(a), 5]],
])("a %s gets shorter, and stays within a quarter of a pixel", (_, point) => {
  const polyline = linspace(0, 20, 600).map((a) => point(a).map((x) => +x.toFixed(2)));
  const data = `M${polyline.join(" ")}`;
  const compact = compactPath(data);
  expect(compact.length).toBeLessThan(data.length / 3);
  expect(farthest(polyline, pointsAlong(compact))).toBeLessThan(0.25);
  expect(farthest(pointsAlong(compact), polyline)).toBeLessThan(0.25);
});

test.each([
  "M1,2L3,-4L5,9ZM0,0 -0.5,0.5 7,7",
  "M10,20m-1.75,0a1.75,1.75 0 1 0 3.5,0a1.75,1.75 0 1 0 -3.5,0zM3,4m0,-2l2,2z",
  "M1,2L3,4C5,6,7,8,9,10L11,12",
  "M1,2L3,4L5,1e-7L8,8",
  "M1295 195l-52 2-38 4",
  "M1,1 1,1 1,1 1,1 1,1 1,1",
  "M0,0 9,0 9,9 0,9 0,0 5,5",
  "",
])("%j keeps its shape", (data) => {
  expect(absolute(compactPath(data))).toEqual(absolute(data));
});
