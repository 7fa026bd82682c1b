import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

export const sumToOne: ProofExercise = {
  kind: "proof",
  id: "interpolation-sum-to-one",
  title: t`The basis functions add up to 1`,
  question: text`Show that the Lagrange polynomials add up to 1 for every $u$, without multiplying them out. Then show that, for $n \ge 2$, at least one of them is negative somewhere between $u_0$ and $u_n$.`,
  hint: text`How many zeros does their sum minus 1 have? For the second part, look at the sign of $L_0$ on each side of $u_1$.`,
  solution: text`At each $u_i$ one polynomial is 1 and the rest are 0. So their sum minus 1 has $n + 1$ zeros and a degree of at most $n$, and must be zero everywhere. Next, $L_0$ is 1 at $u_0$, and its first zero is $u_1$. The factor $u - u_1$ appears in it only once, so it changes sign there. It is therefore negative between $u_1$ and $u_2$.`,
};
