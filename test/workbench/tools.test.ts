import {expect, test} from "vitest";
import {encodeLink} from "../../src/drawing/link.js";
import {flattenMarks} from "../../src/drawing/marks.js";
import {linspace} from "../../src/geometry/vector.js";
import {bezier, circle, circularArc, curve, curvePoint, elevateDegree, transformShape} from "../../src/index.js";
import {workbench} from "../../src/workbench/canvas/figure.js";
import {convertSheet} from "../../src/workbench/state/edits.js";
import {parametersOn} from "../../src/workbench/state/parameters.js";
import {nearestInnerKnot, withDegreeRaised, withKnotInserted} from "../../src/workbench/state/refinement.js";
import {initialState, newSheet, toolsFor} from "../../src/workbench/state/state.js";
import {readSheet, sheetText} from "../../src/workbench/storage/sheet-format.js";
import {LONGEST_LINK, linkedSheet, sheetLink} from "../../src/workbench/storage/sheet-link.js";
import {basisPanel} from "../../src/workbench/tools/basis-functions.js";
import {basisValues, pointValues} from "../../src/workbench/tools/point-values.js";
import {broken, expectClose, sphere, circle as unitCircle} from "../geometry/arbitrary.js";

const arch = bezier([
  [0, 0],
  [1, 2],
  [2, 0],
]);
const valuesAt = (shape, ...parameters) => Object.fromEntries(pointValues(shape, parameters));
const wave = (count) => linspace(0, 9, count).map((x) => [x, Math.sin(x)]);

test("the values at a parameter are the exact ones", () => {
  expect(valuesAt(arch, 0.5)).toMatchObject({
    point: "1, 1",
    "1st derivative": "2, 0",
    "2nd derivative": "0, -8",
    curvature: "-2",
    "its radius": "0.5",
  });
  expect(valuesAt(circle([0, 0, 1], 2, {unit: "mm"}), 0.25)).toMatchObject({
    point: "0, 2, 1",
    torsion: "0",
    "length up to $u$": "3.1415927",
    "whole length": "12.566371",
    unit: "mm",
  });
  expect(valuesAt(sphere(2), 1, 1)).toMatchObject({point: "0, 2, 0", normal: "0, 1, 0", "Gaussian curvature": "0.25"});
  expect(
    valuesAt(
      bezier([
        [0, 0],
        [0, 0],
        [1, 1],
      ]),
      0,
    ).curvature,
  ).toMatch(/halts/);
});

test("the basis functions are Bernstein's on a Bézier curve, and take in its weights", () => {
  expect(basisValues(arch, [0.25])).toEqual([
    ["$N_{0}(u)$", "0.5625"],
    ["$N_{1}(u)$", "0.375"],
    ["$N_{2}(u)$", "0.0625"],
  ]);
  expect(basisValues({...arch, weights: [1, 3, 1]}, [0.5])[1]).toEqual(["$R_{1}(u)$", "0.75"]);
  expectClose(basisPanel(curve({degree: 3, points: wave(103)}), 0, 0.505).x, [0.44, 0.56]);
});

test("every tool draws awkward shapes at their ends, with finite numbers", () => {
  const shapes = [
    bezier([
      [1, 1],
      [1, 1],
    ]),
    bezier([
      [0, 0],
      [0, 0],
      [1, 1],
    ]),
    broken,
    circularArc([0, 0, 0], 1, 0, 1),
    sphere(1),
  ];
  for (const shape of shapes) {
    for (const tool of toolsFor(shape)) {
      for (const u of [-9, 9]) {
        const state = {...initialState([newSheet("a", [shape])]), tool, u, v: u};
        const places = flattenMarks(workbench.scene(state).panels[0].marks).flatMap(
          (mark) => mark.at ?? mark.runs?.flat(2) ?? [],
        );
        expect(places.every(Number.isFinite)).toBe(true);
        expect(pointValues(shape, parametersOn(state, shape)).join()).not.toContain("NaN");
      }
    }
  }
});

test("refining keeps the shape, and stops at the degree that a sheet can hold", () => {
  const refined = withDegreeRaised(withKnotInserted(arch, 0, 0.3), 0);
  expect([refined.degree, refined.points.length]).toEqual([3, 6]);
  expectClose(curvePoint(refined, 0.5), [1, 1]);
  expect(withDegreeRaised(sphere(1), 1).degree).toEqual([2, 3]);
  expect(() => withDegreeRaised(elevateDegree(arch, 28), 0)).toThrow(/above 30/);
  expect([nearestInnerKnot(unitCircle, 0), nearestInnerKnot(unitCircle, 2.4), nearestInnerKnot(arch, 0.5)]).toEqual([
    1,
    2,
    undefined,
  ]);
});

test("a fit's data are saved, and follow the sheet's unit", () => {
  const sheet = {
    id: "a",
    name: "Fit",
    items: [
      {shape: arch, offset: true},
      {
        shape: arch,
        data: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
  };
  expect(readSheet("a", sheetText(sheet))).toEqual(sheet);
  const [, fitted] = convertSheet(initialState([sheet]), "a", "cm", "mm").sheets[0].items;
  expect(fitted).toEqual({
    shape: {
      ...transformShape(arch, {
        matrix: [
          [10, 0],
          [0, 10],
        ],
      }),
      unit: "mm",
    },
    data: [
      [10, 20],
      [30, 40],
    ],
  });
});

test("a link holds a whole sheet, or says why not", () => {
  const base = "https://example.org/workbench.html";
  const opened = ({address}) => linkedSheet(new URL(address).hash);
  const items = [
    {shape: circle([0, 0], 1, {unit: "in", layer: "切割"}), data: wave(5)},
    {shape: arch, offset: true},
  ];
  expect(opened(sheetLink(base, {name: "<b>轮廓</b>", items}))).toMatchObject({name: "<b>轮廓</b>", items});
  const crowded = sheetLink(base, {name: "a", items: [{shape: arch, data: wave(1000)}]});
  expect([crowded.dataLeftOut, opened(crowded).items]).toEqual([true, [{shape: arch}]]);
  expect(crowded.address.length).toBeLessThan(LONGEST_LINK);
  for (const count of [500, 20_000])
    expect(() => sheetLink(base, newSheet("a", [curve({degree: 3, points: wave(count)})]))).toThrow(
      /too large for a link.*Export it/,
    );
  expect(() => sheetLink(base, newSheet("a", []))).toThrow(/empty/);
  expect(() => opened({address: crowded.address.slice(0, -20)})).toThrow(/cut short/);
  expect(() => linkedSheet(encodeLink("sheet", {version: 2}))).toThrow(/version 2/);
});
