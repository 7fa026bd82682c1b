import {fractionToNumber} from "../../geometry/exact/fraction.js";
import {bernsteinMatrix} from "../../geometry/exact/polynomial.js";
import {expandRb} from "../../geometry/rb/expand.js";
import {type RbCurve, rbBasis, rbPoint, rbWeights} from "../../geometry/rb/rb-curve.js";
import {numberTex, polynomialTex} from "../polynomial-tex.js";
import {EXAMPLES} from "./example.js";

const ROW_BREAK = String.raw` \\ `;

function matrixTex(rows: readonly (readonly (string | number)[])[]): string {
  return String.raw`\begin{bmatrix}${rows.map((row) => row.join(" & ")).join(ROW_BREAK)}\end{bmatrix}`;
}

/** The point at u = ½ as an average of the control points. */
export function halfwayTex(rb: RbCurve): string {
  const terms = rbBasis(rb.points.length - 1, rb.k, 0.5).map((share, i) => String.raw`${share.toFixed(2)}\,V_${i}`);
  const point = rbPoint(rb, 0.5).map((x) => numberTex(x, 2));
  return String.raw`\begin{aligned} P(\tfrac12) &= ${terms.join(" + ")} \\ &= (${point.join(",\\ ")}) \end{aligned}`;
}

/** Eqs. (16) to (18) in powers of u, with the current k. */
export function matrixFormTex(rb: RbCurve): string {
  const n = rb.points.length - 1;
  const powers = rb.points.map((_, j) => polynomialTex([...Array(n - j).fill(0), 1], {variable: "u"}));
  const column = rbWeights(rb).map((weight, i) => [String.raw`${numberTex(weight, 2)}\,V_${i}`]);
  const denominator = `(${polynomialTex([1, rb.k], {variable: "u"})})^${n}`;
  const factors = [[powers], bernsteinMatrix(n).toReversed(), column].map(matrixTex);
  return String.raw`P(u) = \frac{${factors[0]}}{${denominator}} ${factors[1]} ${factors[2]}`;
}

/** The three examples of §8 multiplied out, on the current points and k. */
export function examplesTex(rb: RbCurve): string[] {
  return Object.entries(EXAMPLES).map(([name, {weights}]) => {
    const [x, y, w] = expandRb({...rb, weights}).map((p) =>
      polynomialTex(p.map(fractionToNumber), {variable: "u", decimals: 2}),
    );
    return String.raw`P_{\text{${name}}}(u) = \frac{${matrixTex([[x], [y]])}}{${w}}`;
  });
}
