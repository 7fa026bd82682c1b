import {expect, test} from "vitest";
import {readShapes} from "../../src/formats/read.js";
import {shapesOf} from "./support.js";

const line = {
  type: "curve",
  degree: 1,
  points: [
    [0, 0],
    [1, 2],
  ],
};
const whole = {...line, weights: [1, 1], knots: [0, 0, 1, 1]};
const documentOf = (...shapes) => JSON.stringify({version: 1, shapes}, null, 1);

test("a document's defaults are filled in, whatever the file's name", () => {
  for (const name of ["a.json", "a.txt", "pasted"])
    expect(readShapes(name, documentOf(line))).toEqual({shapes: [whole], notes: []});
});

test.each([[line], [[line]], [line.points], [[{points: line.points}]]])("a part of a document will do: %j", (part) => {
  expect(shapesOf("pasted", JSON.stringify(part))).toEqual([whole]);
});

test("a file's own degree and knots come before the options, and a note says so", () => {
  expect(readShapes("a.json", documentOf({...whole, colour: "red"}), {degree: 2, knots: "uniform"})).toEqual({
    shapes: [whole],
    notes: ['skipped the key "colour"', "kept the file's own degree", "kept the file's own knots"],
  });
});

test("a geomdl net is one list in which v varies fastest, and is not premultiplied", () => {
  const points = [0, 1].flatMap((u) => [0, 1, 2].map((v) => [u, v, 0]));
  const sizes = {size_u: 2, size_v: 3, degree_u: 1, degree_v: 2};
  const entry = {...sizes, knotvector_u: [0, 0, 1, 1], knotvector_v: [0, 0, 0, 1, 1, 1], trims: {}};
  const file = (more) =>
    JSON.stringify({
      shape: {type: "surface", data: [{...entry, control_points: {points, weights: [1, 2, 3, 4, 5, 6]}, ...more}]},
    });
  const {shapes, notes} = readShapes("a.json", file({}));
  expect(shapes[0]).toMatchObject({
    points: [points.slice(0, 3), points.slice(3)],
    weights: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  });
  expect(notes).toEqual(['skipped the key "trims"']);
  expect(() => shapesOf("a.json", file({size_v: 2}))).toThrow("shape.data[0]: size_u times size_v");
  expect(() => shapesOf("a.json", file({degree_v: undefined}))).toThrow("degree_v is missing");
});

test.each([
  [documentOf(line).replace('"curve",', '"curve"'), "a.json: line 6: not valid JSON"],
  ['{"version": 2, "shapes": []}', "of version 2"],
  ['{"shapes": []}', 'needs "version": 1'],
  ['{"version": 1}', "shapes must be a list"],
  [documentOf(line, {...line, type: "spline"}), "shapes[1]: type must be"],
  [documentOf(null), "shapes[0]: must be an object"],
  [documentOf({...line, weight: [1, 2]}), 'the key "weight" should be "weights"'],
  [documentOf({...line, knotVector: [0, 0, 2, 2]}), 'should be "knots"'],
  [documentOf({...line, knots: [0, 1]}), "shapes[0]: wrong knot count"],
  [documentOf({...line, degree: null}), "degree must be a whole number"],
  [documentOf(line).replace("2", "1e999"), "points[1][1] must be a finite number"],
  ['{"shape": {"type": "volume", "data": []}}', 'shape.type must be "curve" or "surface"'],
])("refusal %#", (text, cause) => expect(() => readShapes("a.json", text)).toThrow(cause));

test("a syntax error has its line, however the engine reports it", () => {
  expect(() => readShapes("a.json", '{"points": [\n[0, 0],\n[NaN, 1], [2, 2]]}')).toThrow(
    'line 3: not valid JSON: unexpected "NaN',
  );
  expect(() => readShapes("a.json", '\n// a remark\n{"points": [[0, 0], [1, 1]]}')).toThrow("line 2: not valid JSON");
});

test("a name in a guessed encoding gets a note", () => {
  const file = (name) => Buffer.from(`{"name": "${name}", "degree": 1, "points": [[0, 0], [1, 1]]}`, "latin1");
  expect(readShapes("a.json", file("\xc7\xfa\xcf\xdf"))).toMatchObject({
    shapes: [{name: "曲线"}],
    notes: [expect.stringContaining("a guess, GBK")],
  });
  expect(readShapes("a.json", file("\xc3\xa9"))).toMatchObject({shapes: [{name: "é"}], notes: []});
});
