import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {mobius} from "../../../geometry/rb/mobius.js";
import {add, scale, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type Claim, mismatch, randomPoints, randomWeights, type Statement, worstOf} from "../../claim.js";

const tex = String.raw;

/** The matrices of Eqs. (16) to (18) as our copy reads, by degree. Eq. (16) has the row [1 − u, u] in place of one. */
const MATRICES: Record<number, Vec[]> = {
  1: [
    [-1, 1],
    [1, 0],
  ],
  2: [
    [1, -2, 1],
    [-2, 2, 0],
    [1, 0, 0],
  ],
  3: [
    [-1, 3, -3, 1],
    [3, -6, 3, 0],
    [-3, 3, 0, 0],
    [1, 0, 0, 0],
  ],
};

interface Trial {
  readonly n: number;
  readonly k: number;
  readonly u: number;
  /** The correct coefficients (1 + k)ⁱ wᵢ Bᵢ(u) of the numerator, for a form to put its one slip into. */
  readonly terms: Vec;
}

/** The largest gap between a form, which gives each control point's coefficient, and the Bézier curve at f(u). */
function formResidual(form: (trial: Trial) => Vec, {degrees = [1, 2, 3], weighted = false} = {}): number {
  return worstOf((random) =>
    degrees.map((n) => {
      // From k = 1 on, the denominator 1 − ku of our copy would reach zero.
      const [k, u] = [random(-0.8, 0.8), random()];
      const c = bezier(randomPoints(random, n + 1), weighted ? randomWeights(random, n + 1) : undefined);
      const terms = bernsteinBasis(n, u).map((value, i) => (1 + k) ** i * c.weights[i] * value);
      const point = form({n, k, u, terms})
        .map((coefficient, i) => scale(c.points[i], coefficient))
        .reduce(add);
      return mismatch(point, curvePoint(c, mobius(k, u)));
    }),
  );
}

function signTex(sign: 1 | -1): string {
  return tex`\mathbin{\diff{${sign > 0 ? "+" : "-"}}}`;
}

function firstTerm(power: "n" | "0"): Statement {
  return {
    tex: tex`(1+k)^{\diff{${power}}}\, B_{0,n}(u)\, d_0 + \cdots`,
    residual: () =>
      formResidual(({n, k, u, terms}) =>
        scale(terms.with(0, terms[0] * (1 + k) ** (power === "n" ? n : 0)), 1 / (1 + k * u) ** n),
      ),
  };
}

function denominator(sign: 1 | -1): Statement {
  return {
    tex: tex`\frac{1}{(1 ${signTex(sign)} ku)^n}`,
    residual: () => formResidual(({n, k, u, terms}) => scale(terms, 1 / (1 + sign * k * u) ** n)),
  };
}

function lastQuadraticTerm(sign: 1 | -1): Statement {
  const form = ({k, u, terms}: Trial): Vec => scale(terms.with(2, (u * (1 + sign * k)) ** 2), 1 / (1 + k * u) ** 2);
  return {
    tex: tex`\cdots + u^2 (1 ${signTex(sign)} k)^2\, d_2`,
    residual: () => formResidual(form, {degrees: [2]}),
  };
}

function matrixForm({n, k, u}: Trial): Vec {
  const basis = MATRICES[n].map((row, j) => scale(row, u ** (n - j))).reduce(add);
  return basis.map((value, i) => (value * (1 + k) ** i) / (1 + k * u) ** n);
}

function weightedForm({k, terms}: Trial): Vec {
  const numerator = terms.with(0, terms[0] * (1 - k) ** 0);
  return scale(numerator, 1 / terms.reduce((sum, term) => sum + term));
}

export const matrixForms: Claim = {
  id: "liang-matrix-forms",
  title: t`The expanded and matrix forms`,
  place: t`§6 and §7, Eqs. (14) and (16) to (19)`,
  figure: "rb-curves-tangents",
  note: t`The paper writes the RB curve out term by term, and as a product of matrices. In each form, the control point $d_i$ should have the factor $(1+k)^i$, and the denominator should be $(1+ku)^n$. Our copy departs from that in four places, and three of them change the curve. The equation numbers here are the paper’s.`,
  method: t`The largest gap between a form and the Bézier curve at $f(u)$, on 100 seeded curves of each degree from 1 to 3 that the form covers. Each slip is put alone into a formula that is otherwise right.`,
  parts: [
    {
      title: t`The first term of Eq. (14)`,
      note: t`The power of $1 + k$ is the index of the control point, which here is 0. With the power $n$, the curve would start at $(1+k)^n d_0$ and not at $d_0$.`,
      stated: firstTerm("n"),
      correction: firstTerm("0"),
    },
    {
      title: t`The denominator in the second line of Eq. (14)`,
      note: t`The denominator is the sum of the coefficients in the numerator, which is $(1+ku)^n$. With a minus sign and $k = 1$, the curve would run off to infinity at $u = 1$.`,
      stated: denominator(-1),
      correction: denominator(1),
    },
    {
      title: t`The last term of Eq. (17)`,
      note: t`The weight of $d_2$ is $(1+k)^2$, as the matrix form in the same equation has it. With a minus sign, the curve would not end at $d_2$.`,
      stated: lastQuadraticTerm(-1),
      correction: lastQuadraticTerm(1),
    },
    {
      title: t`The first term of Eq. (19)`,
      note: t`Our copy reads $(1-k)^0$ where $(1+k)^0$ is meant. Both equal 1, so the formula still holds.`,
      stated: {
        tex: tex`(1-k)^0\, B_{0,n}(u)\, w_0\, d_0 + \cdots`,
        residual: () => formResidual(weightedForm, {weighted: true}),
      },
    },
    {
      title: t`The matrix forms in Eqs. (16) to (18)`,
      note: t`All three are right.`,
      stated: {
        tex: tex`P(u) = \frac{[u^n\ \cdots\ u\ \ 1]\; M\; [(1+k)^i d_i]}{(1+ku)^n}`,
        residual: () => formResidual(matrixForm),
      },
    },
  ],
};
