import svgpath from "svgpath";
import {expect, test} from "vitest";
import {distanceToSegment, linspace} from "../../src/geometry/vector.js";
import {compactPath} from "../../src/site/prerender/compact-paths.js";

const absolute = (data: string) => svgpath(data).abs().round(6).segments;

test("a long polyline gets shorter, and stays within an eighth of a pixel to its end", () => {
  const spiral = linspace(0, 40, 3000).map((a) => [7 * a * Math.cos(a), 7 * a * Math.sin(a)].map((x) => +x.toFixed(2)));
  const data = `M${spiral.join(" ")}`;
  const compact = compactPath(data);
  expect(compact.length).toBeLessThan(data.length / 3);
  const kept = absolute(compact).map(([, x, y]) => [x, y]);
  const strays = spiral.map((at) => Math.min(...kept.slice(1).map((to, i) => distanceToSegment(at, kept[i], to))));
  expect(Math.max(...strays)).toBeLessThan(0.125);
});

test.each([
  "M1,2L3,-4L5,9ZM0,0 -0.5,0.5 7,7",
  "M10,20m-1.75,0a1.75,1.75 0 1 0 3.5,0a1.75,1.75 0 1 0 -3.5,0zM3,4m0,-2l2,2z",
  "M1,2L3,4C5,6,7,8,9,10L11,12",
  "M1,2L3,4L5,1e-7L8,8",
  "M1295 195l-52 2-38 4",
  "",
])("%j keeps its shape", (data) => {
  expect(absolute(compactPath(data))).toEqual(absolute(data));
});
