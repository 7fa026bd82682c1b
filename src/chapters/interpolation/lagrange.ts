import {addScaled, distance, linspace, type Vec} from "../../geometry/vector.js";

/** Each Lagrange polynomial of these parameters at u: the one numbered i is 1 at its own parameter, and 0 at the rest. */
export function lagrangeBasis(parameters: readonly number[], u: number): number[] {
  return parameters.map((own, i) =>
    parameters.reduce((product, other, j) => (j === i ? product : (product * (u - other)) / (own - other)), 1),
  );
}

/** The point at u of the one polynomial curve of least degree that meets each plane point at its parameter. */
export function lagrangePoint(points: readonly Vec[], parameters: readonly number[], u: number): Vec {
  return lagrangeBasis(parameters, u).reduce<Vec>((sum, share, i) => addScaled(sum, points[i], share), [0, 0]);
}

/** A point of the graph of Runge's function (1901), scaled to [−1, 1]. */
export function rungePoint(u: number): Vec {
  return [u, 1 / (1 + 25 * u * u)];
}

/** The n + 1 Chebyshev points of [−1, 1]: equal steps round a semicircle, seen from above. */
export function chebyshevPoints(n: number): number[] {
  return linspace(0, Math.PI, n + 1).map((angle) => -Math.cos(angle));
}

/**
 * The graph of the polynomial through Runge's function at these parameters. Lagrange's denominators do not depend on
 * u, and his numerators share all but one factor, so a point takes n steps and not n²: the barycentric form.
 */
export function rungePolynomial(parameters: readonly number[]): (u: number) => Vec {
  const coefficients = parameters.map((own, i) =>
    parameters.reduce((value, other, j) => (j === i ? value : value / (own - other)), rungePoint(own)[1]),
  );
  return (u) => {
    if (parameters.includes(u)) return rungePoint(u);
    let [product, sum] = [1, 0];
    for (let i = 0; i < parameters.length; i++) {
      product *= u - parameters[i];
      sum += coefficients[i] / (u - parameters[i]);
    }
    return [u, product * sum];
  };
}

/** How far a graph strays from Runge's function. 1001 samples put several in the narrowest swing of degree 20. */
export function rungeError(graph: (u: number) => Vec): number {
  return Math.max(...linspace(-1, 1, 1001).map((u) => distance(graph(u), rungePoint(u))));
}
