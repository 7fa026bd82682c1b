import {add, scale, type Vec} from "./vector.js";

/** Halving stops when it changes no integral by more than `relative` of itself plus `absolute` for each unit of range. */
export interface Accuracy {
  readonly relative: number;
  readonly absolute: number;
}

/** The Gauss–Legendre rule on [0, 1], by Newton's method on the Legendre polynomial (Press et al., Numerical Recipes). */
export function gaussRule(count: number): {nodes: number[]; weights: number[]} {
  const rule = {nodes: [] as number[], weights: [] as number[]};
  for (let i = 0; i < count; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 0;
    for (let step = 0; step < 6; step++) {
      let [value, previous] = [1, 0];
      for (let k = 1; k <= count; k++) [value, previous] = [((2 * k - 1) * x * value - (k - 1) * previous) / k, value];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes.push((1 - x) / 2);
    rule.weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return rule;
}

const FIVE_NODES = gaussRule(5);
/** A kink errs by the square of its interval's width, and (2⁻²⁶)² is rounding. */
const MAX_DEPTH = 26;

/** Halves a range until a rule gives the same integrals on the halves as on the whole. The integrands are nowhere negative. */
export function integrateAdaptively(
  rule: (from: number, to: number) => Vec,
  start: number,
  end: number,
  {relative, absolute}: Accuracy,
): Vec {
  const refine = (from: number, to: number, whole: Vec, depth: number): Vec => {
    const middle = (from + to) / 2;
    const left = rule(from, middle);
    const right = rule(middle, to);
    const both = add(left, right);
    const rough = both.some((value, i) => Math.abs(value - whole[i]) > relative * value + absolute * (to - from));
    if (!rough || depth === MAX_DEPTH) return both;
    return add(refine(from, middle, left, depth + 1), refine(middle, to, right, depth + 1));
  };
  return refine(start, end, rule(start, end), 0);
}

/** The integrals of several functions that are nowhere negative, by adaptive Gauss–Legendre quadrature. */
export function integrate(f: (s: number) => Vec, start: number, end: number, accuracy: Accuracy): Vec {
  const gauss = (from: number, to: number): Vec =>
    FIVE_NODES.nodes
      .map((node, i) => scale(f(from + (to - from) * node), (to - from) * FIVE_NODES.weights[i]))
      .reduce(add);
  return integrateAdaptively(gauss, start, end, accuracy);
}
