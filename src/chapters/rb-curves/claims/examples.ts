import {polynomialTex} from "../../../drawing/polynomial-tex.js";
import {fractionToNumber} from "../../../geometry/exact/fraction.js";
import {differingPowers, subtractPolynomials} from "../../../geometry/exact/polynomial.js";
import {expandRb} from "../../../geometry/rb/expand.js";
import {t} from "../../../i18n/t.js";
import type {Claim, Comparison, Statement} from "../../claim.js";
import {EXAMPLE_K, EXAMPLE_POINTS, EXAMPLES, type ExampleName} from "../paper-examples.js";

/** The numerators of x and y, then the denominator, each with its constant first. */
type Expansion = readonly (readonly number[])[];

const [X, Y] = [0, 1];
const LEFT_SIDES = ["w\\,x", "w\\,y", "w"];

/** Says that an example with this k expands to `own`. Shows the rows that differ from `rival`, and marks where. */
export function expandsTo(name: ExampleName, k: number, own: Expansion, rival: Expansion): Statement {
  return {
    tex: LEFT_SIDES.flatMap((left, row) => {
      const differing = differingPowers(own[row], rival[row]);
      const decorate = (term: string, power: number) => (differing.includes(power) ? `\\diff{${term}}` : term);
      // The sign is often the whole difference, so the highlight takes it in.
      const right = polynomialTex(own[row], {variable: "u", decorate}).replace(/ ([+-]) \\diff\{/g, "\\diff{{} $1 ");
      return differing.length === 0 ? [] : `${left} = ${right}`;
    }),
    residual: () => {
      const exact = expandRb({points: EXAMPLE_POINTS, weights: EXAMPLES[name].weights, k});
      const errors = exact.flatMap((expected, row) => subtractPolynomials(own[row], expected));
      return Math.max(0, ...errors.map((error) => Math.abs(fractionToNumber(error))));
    },
  };
}

function compare(name: ExampleName, k: number, stated: Expansion, corrected: Expansion): Comparison {
  return {stated: expandsTo(name, k, stated, corrected), correction: expandsTo(name, k, corrected, stated)};
}

/** An example as our copy reads, with the sign of one coefficient changed. */
function withSignChanged(name: ExampleName, row: number, power: number): Expansion {
  const {inOurCopy} = EXAMPLES[name];
  return inOurCopy.with(row, inOurCopy[row].with(power, -inOurCopy[row][power]));
}

function heading(name: ExampleName): Pick<Claim, "id" | "title" | "place" | "figure" | "method"> {
  return {
    id: `liang-example-${name}`,
    title: t`The example with weights ${EXAMPLES[name].weights.join(", ")}`,
    place: t`§8, Fig. 2(${name})`,
    figure: "liang-2",
    method: t`The largest error in any coefficient of the denominator $w$ or the numerators $wx$ and $wy$, against the paper’s Eq. (22) multiplied out in exact fractions.`,
  };
}

/** An example with two slips: one wrong sign, and polynomials that belong to k = 0. */
function expandedForWrongK(name: ExampleName, signNote: string, signMended: Expansion, corrected: Expansion): Claim {
  return {
    ...heading(name),
    note: t`The paper gives the curve as two numerators, $wx$ and $wy$, over a denominator $w$, and says that $k = 1$. In our copy one sign is wrong, and the polynomials are those of $k = 0$.`,
    parts: [
      {title: t`The sign`, note: signNote, ...compare(name, 0, EXAMPLES[name].inOurCopy, signMended)},
      {
        title: t`The value of k, once that sign is put right`,
        note: t`For $k = 1$, weight $i$ must be multiplied by $2^i$, and these polynomials leave that factor out. No picture could show the slip, because every $k$ gives the same shape.`,
        ...compare(name, EXAMPLE_K, signMended, corrected),
      },
    ],
  };
}

export const examples: readonly Claim[] = [
  {
    ...heading("a"),
    note: t`This is the numerator of $y$, and the denominator is $w = (1+u)^3$. With $-3u^2$ the curve would end at $y = 1/4$, but it must end at its last control point, where $y = 1$.`,
    ...compare("a", EXAMPLE_K, EXAMPLES.a.inOurCopy, withSignChanged("a", Y, 2)),
  },
  expandedForWrongK(
    "b",
    t`With the constant $-3$ the curve would start at $y = -1$, but it must start at its first control point, where $y = 1$.`,
    withSignChanged("b", Y, 0),
    [
      [0, 12, 0, 28],
      [3, 9, -9, 5],
      [3, -3, 3, 5],
    ],
  ),
  expandedForWrongK(
    "c",
    t`With $-12u$ the curve would end at $x = -7$, but it must end at its last control point, where $x = 5$.`,
    withSignChanged("c", X, 1),
    [
      [0, 24, 0, 56],
      [1, 33, -33, 15],
      [1, 9, -9, 15],
    ],
  ),
];
