import {defineFigure, replaced} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle} from "../../../drawing/marks.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {RUNGE_PANEL, rungeMarks} from "../data-marks.js";
import {chebyshevPoints, rungeError, rungePoint, rungePolynomial} from "../lagrange.js";

interface Samples {
  /** The three parameters between 0 and 1. The rest mirror them. */
  readonly inner: readonly number[];
}

/** About half as much again as the Chebyshev points leave, so that a hand can reach it. */
const ALLOWED_ERROR = 0.3;
/** Two equal parameters would divide by zero. */
const LEAST_GAP = 0.02;
const CHEBYSHEV = chebyshevPoints(8).slice(5, 8);

const mirrored = (inner: readonly number[]): number[] => [-1, ...inner.map((u) => -u), 0, ...inner, 1];
const errorOf = (inner: readonly number[]): number => rungeError(rungePolynomial(mirrored(inner)));

const figure = defineFigure<Samples>({
  id: "interpolation-tame",
  title: t`Tame the wiggles`,
  caption: t`The polynomial of degree 8 through nine points of the bell. The points on the left mirror those on the right.`,
  source: ["chapters/interpolation/lagrange.ts"],
  state: {inner: [0.25, 0.5, 0.75]},
  goal: {
    check({inner}) {
      const error = errorOf(inner);
      const solved = error < ALLOWED_ERROR;
      const size = fixed(error, 3);
      return {
        solved,
        feedback: solved ? t`The largest error is only ${size}.` : t`The largest error is still ${size}.`,
      };
    },
    solution: () => ({inner: CHEBYSHEV}),
  },
  scene({inner}) {
    const handles = inner.map((u, i) => {
      const [low, high] = [(inner[i - 1] ?? 0) + LEAST_GAP, (inner[i + 1] ?? 1) - LEAST_GAP];
      const set = (value: number) => ({inner: replaced(inner, i, clamp(value, low, high))});
      return handle<Samples>({
        id: `sample-${i}`,
        name: t`sample ${i + 1}`,
        at: rungePoint(u),
        tone: "orange",
        move: ([x]) => set(x),
        step: (direction) => set(u + direction / 100),
        typed: {value: u, set},
      });
    });
    const parameters = mirrored(inner);
    return {
      panels: [{...RUNGE_PANEL, marks: [rungeMarks(parameters, rungePolynomial(parameters)), handles]}],
      readouts: [{text: t`largest error`, value: fixed(errorOf(inner), 3)}],
    };
  },
});

export const tameWiggles: FigureExercise = {
  kind: "figure",
  id: "interpolation-tame",
  title: t`Tame the wiggles`,
  figure,
  question: text`Slide the three orange points along the bell until the largest error is below ${ALLOWED_ERROR}.`,
  hint: text`The curve is right at each point, so put points where it is most wrong. Begin with the outermost.`,
  solution: text`Move all three outwards. The Chebyshev points, at $u = ${fixed(CHEBYSHEV[0])}$, $${fixed(CHEBYSHEV[1])}$ and $${fixed(CHEBYSHEV[2])}$, leave an error of ${fixed(errorOf(CHEBYSHEV))}.`,
};
