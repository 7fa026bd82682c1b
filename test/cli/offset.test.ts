import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {cagd, expectRefusal, scratch} from "./cagd.js";

const document = (...shapes: object[]) => JSON.stringify({version: 1, shapes});
const polygon = (...flat: number[]) => ({
  type: "curve",
  degree: 1,
  points: flat.flatMap((_, i) => (i % 2 ? [] : [flat.slice(i, i + 2)])),
});
const square = document(polygon(0, 0, 4, 0, 4, 4, 0, 4, 0, 0));
const offset = (input: string, ...args: string[]) => cagd(["offset", "-", "--tolerance", "0.01", ...args], input);

test("writes one cubic spline a run, and reports the error on standard error", () => {
  const {status, stdout, stderr} = offset(square, "--distance", "1");
  const [run, ...others] = JSON.parse(stdout).shapes;
  expect([status, run.degree, others]).toEqual([0, 3, []]);
  const corners = [1, 1, 3, 1, 3, 3, 1, 3, 1, 1];
  expect(run.points.filter((_, i) => i % 3 === 0).flat()).toEqual(corners.map((x) => expect.closeTo(x, 9)));
  expect(stderr).toMatch(/^cagd: 1 run, 4 cubic pieces, error at most [\d.e-]+\n$/);
});

test("--raw keeps the loops at inside corners", () => {
  expect(offset(square, "--distance", "1", "--raw").stderr).toMatch(/1 run, 8 cubic pieces/);
});

test("a negative distance goes to the right, and -o takes the result", () => {
  const path = scratch()("out.json");
  expect(offset(square, "--distance", "-1", "-o", path).stdout).toBe("");
  expect(JSON.parse(readFileSync(path, "utf8")).shapes[0].points[0]).toEqual([0, -1]);
});

test("an offset that vanishes is an empty document, and says so", () => {
  const {status, stdout, stderr} = offset(square, "--distance", "2.5");
  expect([status, JSON.parse(stdout).shapes]).toEqual([0, []]);
  expect(stderr).toMatch(/vanishes/);
});

test("refuses a twisted curve, and a tolerance that cannot be met", () => {
  const twisted = {
    type: "curve",
    degree: 3,
    points: [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
      [1, 1, 1],
    ],
  };
  expectRefusal(offset(document(twisted), "--distance", "1"), /not planar/);
  expectRefusal(offset(square, "--distance", "1", "--tolerance", "1e-15"), /finer than rounding/);
});
