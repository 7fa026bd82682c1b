import {binomial} from "../bernstein.js";
import {
  difference,
  type Fraction,
  fraction,
  greatestCommonDivisor,
  product,
  quotient,
  type Rational,
  sum,
} from "./fraction.js";

/** Exact coefficients, the constant first, with no trailing zeros. The zero polynomial is []. */
export type Polynomial = readonly Fraction[];

/** Coefficients in any exact form, the constant first: [1, "1/2"] is 1 + t/2. */
export type Coefficients = readonly Rational[];

export function polynomial(coefficients: Coefficients): Polynomial {
  const exact = coefficients.map(fraction);
  return exact.slice(0, exact.findLastIndex(({numerator}) => numerator !== 0n) + 1);
}

function addPolynomials(...terms: Coefficients[]): Polynomial {
  const length = Math.max(0, ...terms.map((term) => term.length));
  return polynomial(Array.from({length}, (_, power) => sum(...terms.map((term) => term[power] ?? 0n))));
}

function scalePolynomial(p: Coefficients, factor: Rational): Polynomial {
  return polynomial(p.map((coefficient) => product(coefficient, factor)));
}

/** p − q, coefficient by coefficient: [] when they are equal, and otherwise non-zero at each power that differs. */
export function subtractPolynomials(p: Coefficients, q: Coefficients): Polynomial {
  return addPolynomials(p, scalePolynomial(q, -1));
}

/** The powers at which two polynomials have different coefficients, lowest first. */
export function differingPowers(p: Coefficients, q: Coefficients): number[] {
  const powers = Array.from({length: Math.max(p.length, q.length)}, (_, power) => power);
  return powers.filter((power) => difference(p[power] ?? 0n, q[power] ?? 0n).numerator !== 0n);
}

/** The power form of [1 t t² …] · matrix · values. Row j of the matrix belongs to tʲ. */
function fromBasisMatrix(matrix: readonly Coefficients[], values: Coefficients): Polynomial {
  return polynomial(matrix.map((row) => sum(...row.map((entry, i) => product(entry, values[i])))));
}

/** The basis matrix of the Bernstein polynomials: the coefficient of tʲ in Bᵢ is (−1)ʲ⁻ⁱ C(n, j) C(j, i). */
export function bernsteinMatrix(n: number): number[][] {
  return Array.from({length: n + 1}, (_, j) =>
    Array.from({length: n + 1}, (_, i) => (i > j ? 0 : (-1) ** (j - i) * binomial(n, j) * binomial(j, i))),
  );
}

/** The power form of Σ valuesᵢ Bᵢ(t). */
export function fromBernstein(values: Coefficients): Polynomial {
  return fromBasisMatrix(bernsteinMatrix(values.length - 1), values);
}

/** Scales all by one positive factor to the smallest whole coefficients, as numerators and denominator are printed. */
export function clearFractions(polynomials: readonly Polynomial[]): Polynomial[] {
  let [common, multiple] = [0n, 1n];
  for (const {numerator, denominator} of polynomials.flat()) {
    common = greatestCommonDivisor(common, numerator);
    multiple *= denominator / greatestCommonDivisor(multiple, denominator);
  }
  return polynomials.map((p) => scalePolynomial(p, quotient(multiple, common || 1n)));
}
