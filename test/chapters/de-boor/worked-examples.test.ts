// The numbers that the chapter works out by hand, and those that its cells show.
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {peakResiduals} from "../../../src/chapters/de-boor/claims.js";
import {exercises} from "../../../src/chapters/de-boor/exercises/index.js";
import * as chapter from "../../../src/chapters/de-boor/index.js";
import {flattenMarks} from "../../../src/drawing/marks.js";
import {curve} from "../../../src/geometry/curve.js";
import {curvePoint} from "../../../src/geometry/curve-evaluate.js";
import {homeParameter} from "../../../src/geometry/design/pull-point.js";
import {curveKnots, KNOT_TYPES} from "../../../src/geometry/knot-types.js";
import {expectClose} from "../../geometry/arbitrary.js";
import {reader} from "./reader.js";

test.each([
  ["de-boor-knots-from-legs", [1 / 3, 2 / 3, 1 / 2, 1 / 2, 3 / 16, 3 / 8, 2 / 11, 5 / 11]],
  ["de-boor-by-hand", [3 / 4, 1 / 4, 4, 3.5]],
  ["de-boor-lift", [2.7]],
  ["de-boor-price-of-pull", [1 / 3, 4 / 3, 1 / 3, 3 / 2]],
])("%s expects the numbers worked out by hand", (id, numbers) => {
  const {boxes} = exercises.find((exercise) => exercise.id === id);
  expectClose(
    boxes.flatMap(({answer}) => answer),
    numbers,
  );
});

test("the second stage's formula and chart follow the order", () => {
  const orders = (first) => chapter.bothOrders({...chapter.twoStage.state, u: 0.5, v: 0, first});
  const factors = (first) => chapter.secondStageTex(orders(first)).match(/[\d.]+(?=\\, \\purple)/g);
  expect(factors("v")).toEqual(["0.25", "0.50", "0.25"]);
  expect(factors("u")).toEqual(["1.00"]);
  const {corners, point} = chapter.secondStageHeights(orders("v"));
  expectClose(corners, [0, 0.2, 1 / 6, 0.1, 1 / 2, 0, 5 / 6, -0.2, 1, -0.3]);
  expectClose(point, [0.5, -0.025]);
});

test.each([
  [7, "−0.75 −0.5 −0.25 0 0.25 0.5 0.75 1 1.25 1.5 1.75"],
  [6, "−1 −0.667 −0.333 0 0.333 0.667 1 1.333 1.667 2"],
  [11, "−0.375 −0.25 −0.125 0 0.125 0.25 0.375 0.5 0.625 0.75 0.875 1 1.125 1.25 1.375"],
])("the uniform knots of a cubic with %i points are written in equal steps", (count, expected) => {
  const points = Array.from({length: count}, (_, i) => [i, 0]);
  const tex = chapter.knotTex(curve({degree: 3, points, knots: curveKnots("uniform", 3, points)}));
  expect(tex.split("=")[1].match(/−?[\d.]+/g)).toEqual(expected.split(" "));
});

test("the five types have five different rulers, and one that does not fit says why", () => {
  const types = reader(chapter.knotTypes);
  const rulers = flattenMarks(types.scene().panels[1].marks).filter((mark) => mark.kind === "dots");
  expect(new Set(rulers.map(({points}) => points.map(([u]) => u.toFixed(2)).join())).size).toBe(5);
  types.apply({degree: 4, type: "piecewise-bezier"});
  expect(types.scene().message).toMatch(/^Piecewise Bézier .* use 5 or 9 points, or degree 1, 2, 3 or 6\.$/);
});

test("the page's ten lines give the curve's point, for every type and at every knot", () => {
  const [code] = readFileSync("docs/de-boor.md", "utf8").match(/^function deBoor.*?^\}/ms);
  expect(code.split("\n")).toHaveLength(10);
  const pageDeBoor = new Function(`return ${code}`)();
  const {points} = chapter.knotTypes.state;
  for (const type of KNOT_TYPES)
    for (const degree of [1, 2, 3, 6]) {
      const c = curve({degree, points, knots: curveKnots(type, degree, points)});
      for (const u of [0.1, 0.77, ...c.knots.slice(degree, -degree)])
        expectClose(pageDeBoor(degree, c.knots, points, u), curvePoint(c, u));
    }
});

test("the check of the greatest change rejects a place that is only near the peak: Greville's abscissa", () => {
  for (const residual of peakResiduals(homeParameter)) expect(residual).toBeGreaterThan(1e-3);
});
