import type {Curve} from "../geometry/curve.js";
import {ShapeError} from "../geometry/error.js";
import {liftAll, projectAll} from "../geometry/homogeneous.js";
import {spanIndices} from "../geometry/knots.js";
import {spanToBezier, splitRows} from "../geometry/span-bezier.js";
import {scale, type Vec} from "../geometry/vector.js";

const MAX_HALVINGS = 40;

/** The same curve with every weight above zero, as CAD programs demand. Halving a span draws its weights to the denominator. */
export function withPositiveWeights(c: Curve): Curve {
  const {degree} = c;
  if (c.weights.every((w) => w > 0)) return c;
  if (c.weights.every((w) => w < 0)) return {...c, weights: scale(c.weights, -1)};
  const weightOf = (row: Vec): number => row[row.length - 1];
  const [lifted, rows, knots] = [liftAll(c), [] as Vec[], [] as number[]];
  const add = (piece: readonly Vec[], from: number, to: number, depth: number): void => {
    if (piece.every((row) => weightOf(row) > 0)) {
      rows.push(...piece.slice(1));
      knots.push(...new Array(degree).fill(from));
    } else if (depth === MAX_HALVINGS) throw new ShapeError(`the denominator all but vanishes at u = ${from}`);
    else {
      const [left, right] = splitRows(piece);
      add(left, from, (from + to) / 2, depth + 1);
      add(right, (from + to) / 2, to, depth + 1);
    }
  };
  for (const span of spanIndices(degree, c.knots)) {
    const signed = spanToBezier(lifted.slice(span - degree, span + 1), c.knots, span);
    const piece = signed.map((row) => scale(row, Math.sign(weightOf(signed[0]))));
    if (rows.length === 0 || c.knots[span - degree] === c.knots[span]) {
      rows.push(piece[0]);
      knots.push(c.knots[span]);
    }
    add(piece, c.knots[span], c.knots[span + 1], 0);
  }
  return {...c, ...projectAll(rows), knots: [...knots, ...new Array(degree + 1).fill(c.knots[c.points.length])]};
}
