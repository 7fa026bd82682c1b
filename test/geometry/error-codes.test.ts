import {readdirSync, readFileSync} from "node:fs";
import ts from "typescript";
import {expect, test} from "vitest";
import {parseNumber} from "../../src/formats/expression.js";
import {bezier, curve, curvePoint, interpolate, readShapes, ShapeError, writeShapes} from "../../src/index.js";

const points = [
  [0, 0],
  [1, 2],
  [3, 0],
];
const asDocument = (shape, version = 1) => JSON.stringify({version, shapes: [{type: "curve", points, ...shape}]});

test.each([
  ["invalid-argument", () => curvePoint(undefined, 0)],
  [
    "invalid-points",
    () =>
      bezier([
        [0, 0],
        [1, 2, 3],
      ]),
  ],
  ["invalid-degree", () => curve({degree: 5, points})],
  ["invalid-knots", () => curve({degree: 2, points, knots: [0, 1]})],
  ["invalid-weights", () => bezier(points, [1, 1])],
  ["invalid-expression", () => parseNumber("1/0")],
  ["out-of-range", () => curvePoint(bezier(points), 2)],
  ["pole", () => bezier(points, [1, -2, 1])],
  ["degenerate", () => interpolate([points[0], ...points])],
  ["unsupported-shape", () => writeShapes("stl", [bezier(points)])],
  ["unsupported-format", () => readShapes("a.pdf", "%PDF-1.4")],
  ["unsupported-version", () => readShapes("a.json", asDocument({degree: 2}, 99))],
  ["invalid-data", () => readShapes("a.svg", '<svg xmlns="http://www.w3.org/2000/svg"><path d="x"/></svg>')],
  ["limit-exceeded", () => readShapes("a.json", asDocument({degree: 99}))],
  // The file's name and the place in it are put before the message, and the code stays.
  ["invalid-knots", () => readShapes("a.json", asDocument({degree: 2, knots: [0, 1]}))],
])("an error has the code %s", (code, fail) => {
  expect(fail).toThrow(expect.objectContaining({name: "ShapeError", code}));
});

test("an error made without a code keeps its message and cause", () => {
  const cause = new Error("first");
  expect(new ShapeError("mine")).toMatchObject({message: "mine", code: "other"});
  expect(new ShapeError("mine", {cause}).cause).toBe(cause);
});

test("every error that the library makes names its code", () => {
  const uncoded = [];
  for (const folder of ["src/geometry", "src/formats"]) {
    for (const name of readdirSync(folder, {recursive: true}).filter((file) => file.endsWith(".ts"))) {
      const text = readFileSync(`${folder}/${name}`, "utf8");
      const visit = (node) => {
        const isError = ts.isNewExpression(node) && node.expression.getText() === "ShapeError";
        if (isError && !node.arguments[1]?.getText().includes("code")) uncoded.push(`${name}: ${node.getText()}`);
        ts.forEachChild(node, visit);
      };
      if (text.includes("new ShapeError")) visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
    }
  }
  expect(uncoded).toEqual([]);
});
