import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

export const noPolynomialCircle: ProofExercise = {
  kind: "proof",
  id: "foundations-no-polynomial-circle",
  title: t`No polynomial circle`,
  question: text`Prove that if $x(u)$ and $y(u)$ are polynomials, and $x^2 + y^2 = 1$ for all $u$ in some interval, then both are constant.`,
  hint: text`Look at the highest power of $u$.`,
  solution: text`The polynomial $x^2 + y^2 - 1$ has infinitely many roots, so all its coefficients are zero. Suppose that the higher of the degrees of $x$ and $y$ is $n \ge 1$, and let $a$ and $b$ be their coefficients of $u^n$. Then the coefficient of $u^{2n}$ is $a^2 + b^2$. It is zero only if $a = b = 0$, and then neither had degree $n$. So both are constant: a polynomial curve can only come close to a circle.`,
};
