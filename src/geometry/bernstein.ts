export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let value = 1;
  for (let i = 1; i <= k; i++) value = (value * (n - k + i)) / i;
  return value;
}

/** The n + 1 Bernstein polynomials of degree n at t, or their derivatives of a given order. */
export function bernsteinBasis(n: number, t: number, order = 0): number[] {
  if (order > n) return new Array(n + 1).fill(0);
  let row = [1];
  for (let degree = 1; degree <= n; degree++) {
    // Differentiating swaps the recurrence's factors (1 − t, t) for (−degree, degree).
    const [own, previous] = degree > n - order ? [-degree, degree] : [1 - t, t];
    const lower = row;
    row = Array.from({length: degree + 1}, (_, i) => own * (lower[i] ?? 0) + previous * (lower[i - 1] ?? 0));
  }
  return row;
}

/** The Bernstein coefficients of a polynomial on [0, t] and on [t, 1]. */
export function splitBernstein(coefficients: readonly number[], t = 0.5): [number[], number[]] {
  const right = [...coefficients];
  const left = [right[0]];
  for (let last = right.length - 1; last > 0; last--) {
    for (let i = 0; i < last; i++) right[i] = (1 - t) * right[i] + t * right[i + 1];
    left.push(right[0]);
  }
  return [left, right];
}
