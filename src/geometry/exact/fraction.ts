import {t} from "../../i18n/t.js";
import {ShapeError} from "../error.js";

/** An exact rational number in lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A number stands for the decimal that it prints as, so 0.1 is 1/10. Text may be "3", "-0.25" or "1/50". */
export type Rational = Fraction | bigint | number | string;

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

function reduce(numerator: bigint, denominator: bigint): Fraction {
  if (denominator === 0n)
    throw new ShapeError(t`a fraction cannot have a denominator of zero`, {code: "invalid-argument"});
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return {numerator: numerator / divisor, denominator: denominator / divisor};
}

function parseDecimal(text: string): Fraction {
  const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text.trim().replace("−", "-"));
  if (!match) throw new ShapeError(t`"${text}" is not a decimal or a fraction`, {code: "invalid-argument"});
  const [, sign, whole, decimals, exponent = "0"] = match;
  const digits = BigInt(sign + whole + decimals);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n ? reduce(digits, 10n ** -shift) : reduce(digits * 10n ** shift, 1n);
}

export function fraction(value: Rational): Fraction {
  if (typeof value === "object") return value;
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return {numerator: BigInt(value), denominator: 1n};
  const text = String(value);
  const slash = text.indexOf("/");
  if (slash < 0) return parseDecimal(text);
  return quotient(parseDecimal(text.slice(0, slash)), parseDecimal(text.slice(slash + 1)));
}

export function sum(...terms: Rational[]): Fraction {
  return terms
    .map(fraction)
    .reduce(
      (a, b) => reduce(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator),
      reduce(0n, 1n),
    );
}

export function product(...factors: Rational[]): Fraction {
  return factors
    .map(fraction)
    .reduce((a, b) => reduce(a.numerator * b.numerator, a.denominator * b.denominator), reduce(1n, 1n));
}

export function difference(a: Rational, b: Rational): Fraction {
  return sum(a, product(-1, b));
}

export function quotient(a: Rational, b: Rational): Fraction {
  const {numerator, denominator} = fraction(b);
  return product(a, reduce(denominator, numerator));
}

export function fractionToNumber({numerator, denominator}: Fraction): number {
  return Number(numerator) / Number(denominator);
}
