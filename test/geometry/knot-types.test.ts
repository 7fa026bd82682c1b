import {describe, expect, test} from "vitest";
import {curve} from "../../src/geometry/curve.js";
import {ShapeError} from "../../src/geometry/error.js";
import {curveKnots, KNOT_TYPES, netKnots} from "../../src/geometry/knot-types.js";
import {seededRandom} from "../../src/geometry/random.js";

const onLine = (...xs) => xs.map((x) => [x, 0]);
const near = (numbers) => numbers.map((x) => expect.closeTo(x, 14));
// Its legs are 1, 2, 4, 3, 5 and 1 long.
const polygon = [
  [0, 0],
  [1, 0],
  [1, 2],
  [5, 2],
  [5, -1],
  [8, 3],
  [9, 3],
];

test.each([
  ["riesenfeld", 1, [1 / 16, 3 / 16, 7 / 16, 10 / 16, 15 / 16]],
  ["riesenfeld", 2, [1 / 8, 5 / 16, 17 / 32, 25 / 32]],
  ["riesenfeld", 3, [3 / 16, 7 / 16, 5 / 8]],
  ["riesenfeld", 4, [5 / 16, 17 / 32]],
  ["hartley-judd", 2, [1 / 10, 3 / 10, 8 / 15, 4 / 5]],
  ["hartley-judd", 3, [7 / 37, 16 / 37, 28 / 37]],
  ["hartley-judd", 4, [10 / 37, 24 / 37]],
  ["hartley-judd", 6, []],
  ["quasi-uniform", 3, [1 / 4, 1 / 2, 3 / 4]],
  ["piecewise-bezier", 2, [1 / 3, 1 / 3, 2 / 3, 2 / 3]],
  ["piecewise-bezier", 3, [1 / 2, 1 / 2, 1 / 2]],
] as const)("%s knots of degree %i", (type, degree, inner) => {
  const ends = (value) => new Array(degree + 1).fill(value);
  expect(curveKnots(type, degree, polygon)).toEqual([...ends(0), ...near(inner), ...ends(1)]);
});

test("uniform knots run past both ends of the domain", () => {
  expect(curveKnots("uniform", 2, onLine(0, 1, 5, 6))).toEqual([-1, -0.5, 0, 0.5, 1, 1.5, 2]);
});

test("a net averages its rows, and leaves out those that have collapsed", () => {
  const net = [onLine(0, 1, 4), onLine(0, 3, 6), onLine(2, 2, 2)];
  expect(netKnots("riesenfeld", 1, net, 1)).toEqual([0, 0, 3 / 8, 1, 1]);
  expect(netKnots("hartley-judd", 1, net, 0)).toEqual(near([0, 0, (0 + 2 / 3 + 1 / 3) / 3, 1, 1]));
});

describe("a type that does not fit says what would", () => {
  test.each([
    ["piecewise-bezier", 4, polygon, /use 5 or 9 points, or degree 1, 2, 3 or 6/],
    ["uniform", 7, polygon, /at least 8 points.*degree 6 or less/],
    ["uniform", 1.5, polygon, /whole number/],
    ["riesenfeld", 2, onLine(1, 1, 1), /all the points coincide.*quasi-uniform/],
    ["riesenfeld", 3, onLine(0, 0, 0, 1, 2), /points 0 and 1 .* coincide/],
    ["hartley-judd", 1, onLine(0, 1, 2, 2, 3), /points 2 and 3 .* coincide/],
    ["hartley-judd", 2, onLine(0, 1, 2, 2, 2), /points 2 and 3 .* coincide/],
    ["chordal", 2, polygon, /no knot type "chordal": choose from uniform/],
  ])("%s, degree %d", (type: never, degree, points, message) => {
    expect(() => curveKnots(type, degree, points)).toThrow(message);
  });

  test("and names the direction in a net", () => {
    expect(() => netKnots("uniform", 3, [polygon, polygon], 0)).toThrow(/4 points along u/);
  });
});

test("on polygons full of repeats, every type gives a valid curve or a refusal", () => {
  const random = seededRandom(5);
  let valid = 0;
  for (let trial = 0; trial < 400; trial++) {
    const points = onLine(...Array.from({length: Math.floor(random(2, 10))}, () => Math.floor(random(0, 2))));
    const degree = Math.floor(random(1, 5));
    for (const type of KNOT_TYPES) {
      let knots: number[];
      try {
        knots = curveKnots(type, degree, points);
      } catch (error) {
        expect(error).toBeInstanceOf(ShapeError);
        continue;
      }
      expect(curve({degree, points, knots}).knots).toEqual(knots);
      valid++;
    }
  }
  expect(valid).toBeGreaterThan(800);
});
