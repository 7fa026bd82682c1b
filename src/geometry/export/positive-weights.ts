// CAD formats allow only positive weights. A denominator with no zero keeps one sign, and inserting knots draws the
// weights toward it, so a shape with zero or negative weights has an equal one without them.

import {t} from "../../i18n/t.js";
import type {Curve} from "../curve.js";
import {ShapeError} from "../error.js";
import {spanIndices} from "../knots.js";
import {refineUnchecked} from "../refine.js";
import type {Surface} from "../surface.js";
import {refineLines} from "../surface-refine.js";

/** Not the middle, where symmetric weights would cancel and put a control point at infinity. */
const CUT = 0.4713;
/** Each round about halves a span, and 2⁻⁴⁰ is near the resolution of its parameter. */
const MAX_ROUNDS = 40;
/** Four times what a file may hold, to bound memory. */
const MAX_POINTS = 4_000_000;

/** The same clamped curve with each chosen span cut in two. */
function cutSpans(c: Curve, spans: ReadonlySet<number>): Curve {
  return refineUnchecked(
    c,
    [...spans].map((i) => c.knots[i] + CUT * (c.knots[i + 1] - c.knots[i])),
  );
}

/** The spans on which some chosen control point acts. */
function spansUnder(degree: number, knots: readonly number[], chosen: readonly boolean[]): Set<number> {
  return new Set(spanIndices(degree, knots).filter((span) => chosen.slice(span - degree, span + 1).includes(true)));
}

function checkProgress(round: number, points: number): void {
  if (round < MAX_ROUNDS && points <= MAX_POINTS) return;
  throw new ShapeError(t`the shape comes too close to a pole to be written with positive weights`, {code: "pole"});
}

/** The same clamped curve, with positive weights. */
export function positiveCurve(c: Curve): Curve {
  let result: Curve = {...c, weights: c.weights.map((w) => w * Math.sign(c.weights[0]))};
  for (let round = 0; result.weights.some((w) => w <= 0); round++) {
    checkProgress(round, result.points.length);
    result = cutSpans(
      result,
      spansUnder(
        c.degree,
        result.knots,
        result.weights.map((w) => w <= 0),
      ),
    );
  }
  return result;
}

/** The same clamped surface, with positive weights. */
export function positiveSurface(s: Surface): Surface {
  let result: Surface = {...s, weights: s.weights.map((row) => row.map((w) => w * Math.sign(s.weights[0][0])))};
  for (let round = 0; ; round++) {
    const {weights, knots} = result;
    const rows = weights.map((row) => row.some((w) => w <= 0));
    if (!rows.includes(true)) return result;
    checkProgress(round, weights.length * weights[0].length);
    const columns = weights[0].map((_, j) => weights.some((row) => row[j] <= 0));
    const [along, across] = [rows, columns].map((chosen, d) => spansUnder(s.degree[d], knots[d], chosen));
    [result] = refineLines(result, "u", (line) => [cutSpans(line, along)]);
    [result] = refineLines(result, "v", (line) => [cutSpans(line, across)]);
  }
}
