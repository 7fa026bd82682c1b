import fc from "fast-check";
import {expect, test} from "vitest";
import {brief} from "../../src/drawing/format.js";
import {parseNumber} from "../../src/formats/expression.js";
import {parseNumberList} from "../../src/formats/expression-list.js";
import {ShapeError} from "../../src/geometry/error.js";

const {PI, SQRT1_2, SQRT2} = Math;

// biome-ignore format: a kind a line.
test.each(Object.entries({
  "0,5": 0.5, ",5": 0.5, "0,125": 0.125, "1234,567": 1234.567, "1,25": 1.25, "1,234e3": 1234, "1.000": 1, "5.": 5, "0。5": 0.5,
  "−2": -2, "– 2": -2, "+2": 2, "-0": 0, "１/３": 1 / 3, "－１．５": -1.5, "٣٫٥": 3.5, "۴": 4, " = 27/10 ": 2.7,
  "1e-3": 0.001, "1E+3": 1000, "2e−3": 0.002, "1.2 × 10⁻³": 0.0012, "½": 0.5, "-1½": -1.5, "3²": 9, "2**3": 8,
  "√2/2": SQRT1_2, "sqrt(2)/2": SQRT1_2, "1/√2": SQRT1_2, "sqrt2": SQRT2, "2√2": 2 * SQRT2, "√(1+3)": 2, "(1+√9)/2": 2,
  "2pi": 2 * PI, "2 π/3": (2 * PI) / 3, "PI": PI, "2(1+2)": 6, "ln(e^2)": 2, "abs(-3)": 3, "4atan(1)": PI,
  "2^-1": 0.5, "-2^2": -4, "(-2)^2": 4, "2^3^2": 512, "1-2-3": -4, "8/4/2": 1, "1+2*3": 7, "6÷4·2": 3,
  "cos(45°)": SQRT1_2, "cos 45°": SQRT1_2, "2sin(30º)": 1, "cos(pi/4)": SQRT1_2, "cos(45°)^2": 0.5, "cos(90°/2)": SQRT1_2,
}))("%s is %f", (text, value) => {
  expect(Math.abs(parseNumber(text) - value)).toBeLessThanOrEqual(4e-16 * Math.abs(value));
});

test("a right angle gives an exact zero, and a tiny one does not", () => {
  expect(["cos(90°)", "sin(pi)", "sin(-4pi)", "sin(1e-20)"].map((text) => parseNumber(text))).toEqual([0, 0, 0, 1e-20]);
});

test("an angle keeps its degrees in a box that takes degrees", () => {
  expect(["45°", "-90°/3", "2cos(180°)"].map((text) => parseNumber(text, {degrees: true}))).toEqual([45, -30, -2]);
});

// biome-ignore format: a kind a line.
test.each(Object.entries({
  "1,000": "1.000 or 1000", "1,000.5": "more than one", "1.000,5": "more than one", "1.2.3": "more than one", "1 000": "operator is missing",
  "1 1/2": "operator is missing", "1/2pi": "divisor", "cos pi/4": "needs brackets", "1e": "operator is missing", "45°": "degrees",
  "": "needed", "-": "missing after", "(1": "closing bracket", "1)": "does not belong", ".": "no digits", "50%": "does not belong", "2₁": "does not belong",
  "1/0": "by zero", "sqrt(-1)": "no real", "(-8)^(1/3)": "no real", "tan(90°)": "no finite", "1e999": "no finite", "1/1e999": "no finite", "9^9^9": "no finite",
  "3mm": '"mm" is not', "0x10": '"x" is not', "NaN": '"nan" is not', "constructor(1)": "is not a number", ["(".repeat(9999)]: "at most",
}))("%#: is refused with its reason", (text, reason) => {
  expect(() => parseNumber(text)).toThrow(reason);
});

test("a number reads back from JavaScript's text and from the site's", () => {
  const readsBack = (x) => {
    expect(parseNumber(String(x))).toBe(x || 0);
    expect(Math.abs(parseNumber(brief(x)) - x)).toBeLessThanOrEqual(0.005 * Math.abs(x) + 1e-300);
  };
  fc.assert(fc.property(fc.double({min: -1e300, max: 1e300, noNaN: true}), readsBack), {seed: 1, numRuns: 500});
});

test("any text gives finite numbers or a ShapeError", () => {
  const pieces = fc.array(fc.constantFrom(..."019.,;-+*/^()[]√° e²½", "pi", "cos", "sqrt"), {maxLength: 9});
  const answers = (parts) => {
    for (const parse of [parseNumber, parseNumberList]) {
      let result: unknown;
      try {
        result = parse(parts.join(""));
      } catch (error) {
        result = error;
      }
      expect(result instanceof ShapeError || [result].flat().every(Number.isFinite)).toBe(true);
    }
  };
  fc.assert(fc.property(pieces, answers), {seed: 1, numRuns: 3000});
});

// biome-ignore format: a case a line.
test.each([
  ["(1/4, 2)", undefined, [0.25, 2]],
  ["（１，−２）", 2, [1, -2]],
["（１，２）", 2, [1, 2]],
["－１／４、０。５", 2, [-0.25, 0.5]],
["１、２、３", undefined, [1, 2, 3]],
  ["(1,5)", 2, [1, 5]],
  ["(1,5)", 1, [1.5]],
  ["(0,5, 1,5)", 2, [0.5, 1.5]],
  ["(0,5; 1)", undefined, [0.5, 1]],
  ["0 0,5 1", undefined, [0, 0.5, 1]],
  ["[0,0,0, 0.5, 1,1,1]", undefined, [0, 0, 0, 0.5, 1, 1, 1]],
  ["{0,0,1,1}", undefined, [0, 0, 1, 1]],
  ["1 -2\n3 - 1\t√4", undefined, [1, -2, 2, 2]],
  ["(1+2)/3, (4 - 1)", 2, [1, 3]],
  ["(cos 0°, sqrt(3 + 1))", 2, [1, 2]],
])("the list %s, of %s numbers", (text, count, numbers) => {
  expect(parseNumberList(text, count)).toEqual(numbers);
});

test.each([
  ["0,5", undefined, "semicolons"],
  ["0,0, 1,1", undefined, "semicolons"],
  ["1,000 2,000", undefined, "could mean"],
  ["(1, 2, 3)", 2, "expected 2 numbers, but found 3"],
  ["1,, 2", undefined, "needed"],
  ["(1, 2", 2, "bracket"],
])("the list %s is refused", (text, count, reason) => {
  expect(() => parseNumberList(text, count)).toThrow(reason);
});
