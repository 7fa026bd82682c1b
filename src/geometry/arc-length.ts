import {t} from "../i18n/t.js";
import {checkCurve, checkNumber} from "./check-arguments.js";
import {type Curve, curveDomain} from "./curve.js";
import {ShapeError} from "./error.js";
import {type EvenPiece, evenPieces, hodographNumerators, turningPoints} from "./even-pieces.js";
import {
  divided,
  greatest,
  horner,
  least,
  magnitude,
  type Polynomial,
  withBinomials,
  zeroBetween,
} from "./offset/polynomial.js";
import {gaussRule, integrateAdaptively} from "./quadrature.js";
import {clamp} from "./vector.js";

/** The accuracy that is promised, as a share of the length. */
const ACCURACY = 1e-10;

/** Twelve nodes measure most stretches of a spline to twelve digits at the first try. */
const GAUSS = gaussRule(12);
/** Beside a near-cusp, one more halving shows only about a thirtieth of the error. The absolute part is rounding. */
const QUADRATURE = {relative: ACCURACY / 100, absolute: 1e-14};

/** The Gauss rule for the speed |(x, y, z)| / w². It runs `horner` on the three coordinates at once. */
function gaussLength(x: Polynomial, y: Polynomial, z: Polynomial, w: Polynomial, from: number, to: number): number {
  const {nodes, weights} = GAUSS;
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) {
    const t = from + (to - from) * nodes[i];
    const rest = 1 - t;
    let dx = x[0];
    let dy = y[0];
    let dz = z[0];
    for (let k = 1, power = t; k < x.length; k++, power *= t) {
      dx = dx * rest + x[k] * power;
      dy = dy * rest + y[k] * power;
      dz = dz * rest + z[k] * power;
    }
    const weight = horner(w, t);
    sum += (weights[i] * Math.sqrt(dx * dx + dy * dy + dz * dz)) / (weight * weight);
  }
  return sum * (to - from);
}

/** The length of a piece from its start to t, as a function of t. */
function lengthFunction(piece: EvenPiece): (t: number) => number {
  const slopes = hodographNumerators(piece);
  let largest = 0;
  for (const slope of slopes) largest = Math.max(largest, magnitude(slope));
  if (largest === 0) return () => 0;
  // At a cusp the speed has a kink, which quadrature can miss. Some coordinate turns back there, so cut at each turn,
  // unless another keeps well clear of zero.
  const cuts: number[] = [];
  if (!slopes.some((slope) => Math.max(least(slope), -greatest(slope)) > largest / 10)) {
    for (const slope of slopes) cuts.push(...turningPoints(slope));
    if (cuts.length > 1) cuts.sort((a, b) => a - b);
  }
  cuts.push(1);
  const [x, y, z = x.slice().fill(0)] = slopes.map((slope) => withBinomials(divided(slope, largest)));
  const w = withBinomials(piece.denominator);
  const rule = (from: number, to: number): number[] => [gaussLength(x, y, z, w, from, to)];
  return (t) => {
    let length = 0;
    for (let i = 0, from = 0; from < t; from = cuts[i++])
      length += integrateAdaptively(rule, from, Math.min(t, cuts[i]), QUADRATURE)[0];
    return largest * length;
  };
}

/**
 * The length of a curve, to 1e-10 of itself, cusps and extreme weights included. It integrates the speed by adaptive
 * Gauss–Legendre quadrature (Guenter and Parent 1990). A jump between two spans adds nothing.
 */
export function arcLength(c: Curve): number {
  let length = 0;
  for (const piece of evenPieces(checkCurve(c))) length += lengthFunction(piece)(1);
  return length;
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
