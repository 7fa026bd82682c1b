import {checkParameter, findSpan} from "./knots.js";
import {workspace} from "./workspace.js";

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

const basisSpace = workspace();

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
  const at = checkParameter(degree, knots, u);
  const span = findSpan(degree, knots, at);
  const local = spanBasis(degree, knots, span, at, order);
  return Array.from({length: knots.length - degree - 1}, (_, i) => local[i - span + degree] ?? 0);
}
