import {t} from "../i18n/t.js";
import {ShapeError} from "./error.js";
import {checkParameter, findSpan} from "./knots.js";
import {scratchBuffer} from "./scratch-buffer.js";
import {checkNumbers, checkWhole} from "./validate.js";

/** `writeBasis` for the commonest case, a cubic's values, with its loops written out. */
function writeCubicBasis(
  values: Float64Array,
  offset: number,
  knots: readonly number[],
  span: number,
  u: number,
): void {
  const left1 = u - knots[span];
  const left2 = u - knots[span - 1];
  const left3 = u - knots[span - 2];
  const right1 = knots[span + 1] - u;
  const right2 = knots[span + 2] - u;
  const right3 = knots[span + 3] - u;
  const linear = 1 / (right1 + left1);
  const quadratic0 = (linear * right1) / (right1 + left2);
  const quadratic1 = (linear * left1) / (right2 + left1);
  const cubic0 = (quadratic0 * right1) / (right1 + left3);
  const cubic1 = (quadratic0 * left2 + quadratic1 * right2) / (right2 + left2);
  const cubic2 = (quadratic1 * left1) / (right3 + left1);
  values[offset] = cubic0 * right1;
  values[offset + 1] = cubic0 * left3 + cubic1 * right2;
  values[offset + 2] = cubic1 * left2 + cubic2 * right3;
  values[offset + 3] = cubic2 * left1;
}

/**
 * Writes the degree + 1 B-splines that are not zero on a span, N(span − degree) to N(span), or their
 * derivatives of a given order, into `values` from `offset` on. This is the Cox–de Boor recurrence.
 */
export function writeBasis(
  values: Float64Array,
  offset: number,
  degree: number,
  knots: readonly number[],
  span: number,
  u: number,
  order: number,
): void {
  if (degree === 3 && order === 0) {
    writeCubicBasis(values, offset, knots, span, u);
    return;
  }
  values[offset] = order > degree ? 0 : 1;
  for (let k = 1; k <= degree; k++) {
    // Each of the last `order` steps differentiates instead of blending.
    const differentiate = k > degree - order;
    let carried = 0;
    for (let j = 0; j < k; j++) {
      const left = knots[span + j + 1 - k];
      const right = knots[span + j + 1];
      const share = values[offset + j] / (right - left);
      values[offset + j] = carried + share * (differentiate ? -k : right - u);
      carried = share * (differentiate ? k : u - left);
    }
    values[offset + k] = carried;
  }
}

const basisSpace = scratchBuffer();

/** The degree + 1 B-splines that are not zero on a span, or their derivatives of a given order. */
export function spanBasis(degree: number, knots: readonly number[], span: number, u: number, order = 0): number[] {
  const basis = basisSpace(degree + 1);
  writeBasis(basis, 0, degree, knots, span, u, order);
  const values: number[] = [];
  for (let j = 0; j <= degree; j++) values.push(basis[j] + 0);
  return values;
}

/** Every B-spline of a knot vector at u, one for each control point, or their derivatives of a given order. */
export function bsplineBasis(degree: number, knots: readonly number[], u: number, order = 0): number[] {
  const count = checkNumbers(knots, "knots").length - checkWhole(degree, "degree", 0) - 1;
  if (count <= degree)
    throw new ShapeError(t`degree ${degree} needs at least ${2 * degree + 2} knots, but there are ${knots.length}`, {
      code: "invalid-knots",
    });
  if (knots.some((knot, i) => knot < knots[i - 1]))
    throw new ShapeError(t`knots must not decrease`, {code: "invalid-knots"});
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const local = spanBasis(degree, knots, span, at, checkWhole(order, t`the order of a derivative`, 0));
  return knots.slice(degree + 1).map((_, i) => (i >= span - degree && i <= span ? local[i - span + degree] : 0));
}
