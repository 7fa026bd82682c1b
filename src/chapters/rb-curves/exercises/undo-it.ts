import {mobius, mobiusThrough} from "../../../geometry/rb/mobius.js";
import {t} from "../../../i18n/t.js";
import {type ProofExercise, text} from "../../exercise.js";

const K = 3;
/** The map that takes one point back takes them all back. */
const UNDOING_K = mobiusThrough(mobius(K, 1 / 2), 1 / 2);

export const undoIt: ProofExercise = {
  kind: "proof",
  id: "rb-curves-undo",
  title: t`Undo it`,
  question: text`Apply the Möbius reparametrisation with $k = k_1$ to a curve, and then the one with $k = k_2$ to the result. Show that a single Möbius reparametrisation does the same. Which $k_2$ undoes $k_1 = ${K}$?`,
  hint: text`Follow the weights, which is easier than putting one $f$ into another.`,
  solution: text`Weight $i$ is multiplied by $(1+k_1)^i$ and then by $(1+k_2)^i$. That is a single reparametrisation with $1 + k = (1+k_1)(1+k_2)$. It changes nothing when this product is 1, so $k_2 = -k_1/(1+k_1)$. For $k_1 = ${K}$, that is $k_2 = ${UNDOING_K}$.`,
  boxes: [
    {
      label: t`The value of $k_2$`,
      answer: UNDOING_K,
      mistakes: [
        {answer: -K, hint: t`The two values of $k$ do not add. The two factors $1 + k$ multiply.`},
        {answer: 1 + UNDOING_K, hint: t`That is $1 + k_2$.`},
      ],
    },
  ],
};
