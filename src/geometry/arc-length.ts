import {t} from "../i18n/t.js";
import {checkCurve, checkNumber} from "./check-arguments.js";
import {type Curve, curveDomain} from "./curve.js";
import {ShapeError} from "./error.js";
import {type EvenPiece, evenPieces, hodographNumerators, turningPoints} from "./even-pieces.js";
import {horner, withBinomials, zeroBetween} from "./offset/polynomial.js";
import {integrate} from "./quadrature.js";
import {clamp} from "./vector.js";

/** The accuracy that is promised, as a share of the length. */
const ACCURACY = 1e-10;

/** The length of a piece from its start to t, as a function of t. */
function lengthFunction(piece: EvenPiece): (t: number) => number {
  const slopes = hodographNumerators(piece);
  const largest = Math.max(...slopes.flat().map(Math.abs));
  if (largest === 0) return () => 0;
  const scaled = slopes.map((slope) => withBinomials(slope.map((x) => x / largest)));
  const denominator = withBinomials(piece.denominator);
  const speed = (t: number): number[] => {
    let squared = 0;
    for (const slope of scaled) squared += horner(slope, t) ** 2;
    return [Math.sqrt(squared) / horner(denominator, t) ** 2];
  };
  // At a cusp the speed has a kink, which quadrature can miss. Some coordinate turns back there, so cut at each turn.
  const cuts = [0, ...slopes.flatMap(turningPoints).sort((a, b) => a - b), 1];
  // Beside a near-cusp, one more halving shows only about a thirtieth of the error. The absolute part is rounding.
  const accuracy = {relative: ACCURACY / 100, absolute: 1e-14};
  return (t) => {
    let length = 0;
    for (let i = 1; i < cuts.length && cuts[i - 1] < t; i++) {
      length += integrate(speed, cuts[i - 1], Math.min(t, cuts[i]), accuracy)[0];
    }
    return largest * length;
  };
}

/**
 * The length of a curve, to 1e-10 of itself, cusps and extreme weights included. It integrates the speed by adaptive
 * Gauss–Legendre quadrature (Guenter and Parent 1990). A jump between two spans adds nothing.
 */
export function arcLength(c: Curve): number {
  return evenPieces(checkCurve(c)).reduce((sum, piece) => sum + lengthFunction(piece)(1), 0);
}

/**
 * The parameter at which the curve has run this length from its start, to 1e-10 of its whole length. Where weights make
 * the curve move further than that between one floating-point parameter and the next, it is the nearest of them.
 */
export function parameterAtLength(c: Curve, length: number): number {
  const [start, end] = curveDomain(c);
  if (checkNumber(length, t`the length`) === 0) return start;
  let run = 0;
  for (const piece of evenPieces(c)) {
    const lengthTo = lengthFunction(piece);
    const whole = lengthTo(1);
    if (length > run && length < run + whole) {
      const [from, to] = piece.range;
      return clamp(from + (to - from) * zeroBetween((t) => (lengthTo(t) - (length - run)) / whole, 0, 1), from, to);
    }
    if (length === run) return piece.range[0];
    run += whole;
  }
  if (length >= -ACCURACY * run && length <= run * (1 + ACCURACY)) return length < 0 ? start : end;
  throw new ShapeError(t`the length must be from 0 to the curve's own, ${run}, but is ${length}`, {
    code: "out-of-range",
  });
}
