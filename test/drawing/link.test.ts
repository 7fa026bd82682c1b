import fc from "fast-check";
import {expect, test} from "vitest";
import {decodeLink, encodeLink} from "../../src/drawing/link.js";
import {linkedState} from "../../src/drawing/linked-state.js";
import {line} from "../../src/drawing/marks.js";

const figure = {
  id: "demo",
  state: {
    n: 3,
    name: "",
    points: [
      [0, 0],
      [1, 1],
    ],
  },
  controls: () => [{kind: "slider", key: "n", text: "n", min: 1, max: 9, step: 1}],
  scene: ({points}) => ({panels: [{x: [0, points[1][0]], y: [0, 1], marks: line(points)}]}),
};

test("a link of version 1 reads the same for ever", () => {
  expect(decodeLink("demo", "#demo~1~eyJuIjo1LCJuYW1lIjoi5p2D6YeNIDxiPiJ9~1vnm4ke")).toEqual({n: 5, name: "权重 <b>"});
});

test("any JSON survives the round trip, in characters that need no escaping", () => {
  const property = fc.property(fc.jsonValue({stringUnit: "grapheme"}), (value) => {
    const link = encodeLink("demo", value);
    expect(link).toMatch(/^#[\w~-]+$/);
    expect(JSON.stringify(decodeLink("demo", link))).toBe(JSON.stringify(value));
  });
  fc.assert(property, {seed: 1});
});

test("every cut and every changed character is noticed", () => {
  const link = encodeLink("demo", figure.state);
  for (let i = "#demo~".length; i < link.length; i++) {
    expect(() => decodeLink("demo", link.slice(0, i))).toThrow(/damaged/);
    expect(() => decodeLink("demo", `${link.slice(0, i)}${link[i] === "A" ? "B" : "A"}${link.slice(i + 1)}`)).toThrow(
      /damaged/,
    );
  }
});

test("a link for another figure, or a plain anchor, carries nothing", () => {
  expect(decodeLink("demo", encodeLink("demo-2", {}))).toBeUndefined();
  expect(decodeLink("demo", "#demo")).toBeUndefined();
});

test("a later version is named", () => {
  expect(() => decodeLink("demo", encodeLink("demo", {}).replace("~1~", "~2~"))).toThrow(/version 2/);
});

test("keys that a link lacks keep their defaults", () => {
  expect(linkedState(figure, encodeLink("demo", {n: 7}))).toEqual({...figure.state, n: 7});
});

test.for([
  null,
  4,
  [],
  {n: "3"},
  {n: 1e9},
  {n: null},
  {points: [[0, "x"]]},
  {points: []},
  {
    points: [
      [0, 0],
      [0, 0],
    ],
  },
])("a link that holds %o is refused", (stored) => {
  expect(() => linkedState(figure, encodeLink("demo", stored))).toThrow(/cannot show/);
});
