import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {bernsteinBasis} from "../../src/geometry/bernstein.js";
import {ShapeError} from "../../src/geometry/error.js";
import {difference, fraction, fractionToNumber, product, quotient, sum} from "../../src/geometry/exact/fraction.js";
import {
  clearFractions,
  differingPowers,
  fromBernstein,
  polynomial,
  subtractPolynomials,
} from "../../src/geometry/exact/polynomial.js";

describe("fractions", () => {
  test.each([
    [0.1, 1n, 10n],
    ["1/50", 1n, 50n],
    ["6 / -4", -3n, 2n],
    ["−.25", -1n, 4n],
    [1.5e-7, 3n, 20_000_000n],
    [1e21, 10n ** 21n, 1n],
    [-0, 0n, 1n],
  ])("reads %s", (value, numerator, denominator) => {
    expect(fraction(value)).toEqual({numerator, denominator});
  });

  test.each(["", ".", "1/0", "1/2/3", "one", Number.NaN, Infinity])("refuses %s", (value) => {
    expect(() => fraction(value)).toThrow(ShapeError);
  });

  test("have no rounding error", () => {
    expect(sum(0.1, 0.2)).toEqual(fraction(0.3));
    expect(quotient(difference("1/3", "1/2"), product(2, "1/3"))).toEqual(fraction("-1/4"));
  });
});

describe("polynomials", () => {
  test("multiply out", () => {
    expect(fromBernstein([1, "1/2", "1/4", "1/8"])).toEqual(polynomial([1, "-3/2", "3/4", "-1/8"]));
  });

  test("compare coefficient by coefficient", () => {
    expect(subtractPolynomials([1, 0.5, 0], [1, "1/2"])).toEqual([]);
    expect(differingPowers([1, 2, 3], [1, -2, 3, 4])).toEqual([1, 3]);
  });

  test("clear their fractions together", () => {
    const cleared = clearFractions([polynomial(["2/3", -2]), polynomial(["4/5"])]);
    expect(cleared).toEqual([polynomial([5, -15]), polynomial([6])]);
  });

  test("keep their values from Bernstein to power form", () => {
    const values = fc.array(fc.integer({min: -9, max: 9}), {minLength: 1, maxLength: 8});
    const agrees = fc.property(values, (b) => {
      const expected = bernsteinBasis(b.length - 1, 0.3).reduce((total, share, i) => total + share * b[i], 0);
      expect(fromBernstein(b).reduceRight((value, term) => 0.3 * value + fractionToNumber(term), 0)).toBeCloseTo(
        expected,
        11,
      );
    });
    fc.assert(agrees, {seed: 1});
  });
});
