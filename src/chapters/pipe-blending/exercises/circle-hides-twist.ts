import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

export const circleHidesTwist: ProofExercise = {
  kind: "proof",
  id: "pipe-blending-circle-hides-twist",
  title: t`Why a circle hides twist`,
  question: text`
    Sweep an ellipse of fixed size on the Frenet frame, with its semi-axis $a$ along $N$ and $b$ along $B$. Show that the tube leaves a straight pipe without a crease only if $a = b$, or if $\tau = 0$ at the joint.

    Take arc length as the parameter, so that $P' = T$. The frame then turns by the **Frenet–Serret formulas**, of which you need two: $N' = -\kappa T + \tau B$ and $B' = -\tau N$.
  `,
  hint: text`The vector $n = b \cos v\, N + a \sin v\, B$ is at right angles to the pipe’s wall. There is no crease if the tube’s derivative along the axis is at right angles to $n$, for every $v$.`,
  solution: text`
    Differentiate $S = P + a \cos v\, N + b \sin v\, B$ along the axis:

    $$
    \begin{aligned}
    S' = {}& (1 - \kappa a \cos v)\, T \\
    & + \tau\,(a \cos v\, B - b \sin v\, N).
    \end{aligned}
    $$

    The pipe’s wall has the normal $n = b \cos v\, N + a \sin v\, B$. Since $T$ is at right angles to $n$, only the second line counts:

    $$
    S' \cdot n = \tau\,(a^2 - b^2) \sin v \cos v.
    $$

    This is zero all the way round only if $a = b$ or $\tau = 0$. The curvature has dropped out: however sharply the tangent turns, it makes no crease.
  `,
};
