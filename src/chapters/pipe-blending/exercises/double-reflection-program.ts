import {defineFigure} from "../../../drawing/figure.js";
import {label, lines} from "../../../drawing/marks.js";
import {doubleReflection, type Frame} from "../../../geometry/blend/frames.js";
import {across} from "../../../geometry/blend/path-derivatives.js";
import {curveTangent} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {add, linspace, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {CAMERA, type CameraState} from "../panels.js";
import {POINTS} from "../paper-example.js";
import {cubicPanel, FLAT_S_BEND, HELPERS, randomCubic} from "./space-cubic.js";

interface Input {
  points: readonly Vec[];
  steps: number;
}

/** A tangent that rises more steeply than this is too near the vertical for "up" to give a direction across it. */
const STEEPEST = 0.99;

function carriedFrames({points, steps}: Input): Frame[] {
  const c = bezier(points);
  const frames: Frame[] = [];
  for (const u of linspace(0, 1, Math.round(steps) + 1)) {
    const [last, point, tangent] = [frames.at(-1), curvePoint(c, u), curveTangent(c, u)];
    const guess = Math.abs(tangent[2]) < STEEPEST ? [0, 0, 1] : [1, 0, 0];
    frames.push({point, tangent, normal: last ? doubleReflection(last, point, tangent) : unit(across(guess, tangent))});
  }
  return frames;
}

const figure = defineFigure<Input & CameraState>({
  id: "pipe-blending-frame-program",
  title: t`Your rotation-minimising frame`,
  caption: t`The true vectors $U$ are teal. Once you run your function, a ring marks the tip of each of its vectors, and a dashed line joins the rings.`,
  source: ["geometry/blend/frames.ts"],
  state: {points: POINTS, steps: 6, camera: CAMERA},
  controls: () => [{kind: "slider", key: "steps", text: t`steps`, min: 1, max: 24, step: 1, tone: "orange"}],
  scene(state) {
    const arrows = carriedFrames(state).map(({point, normal}) => [point, add(point, normal)]);
    const marks = [lines(arrows, {tone: "teal", width: 2, arrow: true}), label(arrows[0][1], "U", {tone: "teal"})];
    return {panels: [cubicPanel(state, marks)]};
  },
});

const ALL_HELPERS = code`
  // A unit vector at right angles to T, pointing up if it can.
  function firstU(T) {
    const guess = Math.abs(T[2]) < ${STEEPEST} ? [0, 0, 1] : [1, 0, 0];
    return unit(addScaled(guess, T, -dot(guess, T)));
  }

  ${HELPERS}
`;

export const doubleReflectionProgram = defineProgram({
  id: "pipe-blending-frame-program",
  title: t`Program double reflection`,
  question: text`Complete \`carryFrame(points, steps)\`, which carries $U$ along a cubic Bézier curve in equal steps of $u$, by [double reflection](#a-frame-that-does-not-twist). It returns an array of \`steps + 1\` vectors \`[x, y, z]\`, from the one at $u = 0$ to the one at $u = 1$. The first is chosen for you.`,
  hint: text`Write \`reflect(x, m)\` first. In each step, reflect both $U$ and $T$ in the first mirror. You need the reflected $T$ to find the second mirror.`,
  solution: text`The first mirror’s $m$ is the step from this point to the next. The second mirror’s $m$ is the true tangent there minus the reflected one. The acceleration is never used, which is why straight stretches and inflections do no harm.`,
  functionName: "carryFrame",
  parameters: ["points", "steps"],
  starter: code`
    function carryFrame(points, steps) {
      const point = (i) => derivatives(points, i / steps)[0];
      const tangent = (i) => unit(derivatives(points, i / steps)[1]);
      const Us = [firstU(tangent(0))];
      for (let i = 0; i < steps; i++) {
        // Carry Us[i] to point(i + 1), with two mirrors.
        Us.push(Us[i]);
      }
      return Us;
    }

    ${ALL_HELPERS}
  `,
  model: code`
    function carryFrame(points, steps) {
      const point = (i) => derivatives(points, i / steps)[0];
      const tangent = (i) => unit(derivatives(points, i / steps)[1]);
      const Us = [firstU(tangent(0))];
      for (let i = 0; i < steps; i++) {
        const first = addScaled(point(i + 1), point(i), -1);
        const U = reflect(Us[i], first);
        const T = reflect(tangent(i), first);
        const second = addScaled(tangent(i + 1), T, -1);
        Us.push(reflect(U, second));
      }
      return Us;
    }

    // The image of x in the mirror at right angles to m.
    function reflect(x, m) {
      return addScaled(x, m, -2 * dot(x, m) / dot(m, m));
    }

    ${ALL_HELPERS}
  `,
  expected: (input: Input) => carriedFrames(input).map(({normal}) => normal),
  cases: (random) => [
    ...[1, 2, 12].map((steps) => ({points: POINTS, steps})),
    // An inflection, a vertical start, and a straight line.
    {points: FLAT_S_BEND.map(([x, y]) => [1, y, x]), steps: 4},
    {points: POINTS.toReversed(), steps: 3},
    {points: [-3, -1, 1, 3].map((y) => [1, y, 0]), steps: 2},
    ...[2, 3, 4, 5, 6, 8].flatMap((steps) => [0, 1].map(() => ({points: randomCubic(random), steps}))),
  ],
  mistakes: [
    {
      change: ["reflect(U, second)", "U"],
      hint: t`You use only the first mirror, which leaves $T$ pointing backwards. Reflect $U$ in the second mirror too.`,
    },
    {
      change: ["reflect(tangent(i), first)", "tangent(i)"],
      hint: t`The second mirror must turn the reflected $T$ into the new tangent. Reflect $T$ in the first mirror, as you do $U$.`,
    },
    {
      change: ["-2 * dot", "-dot"],
      hint: t`Your vectors shrink, because you stop at the mirror. An image lies as far behind it again, so take away twice the part along $m$.`,
    },
    {
      change: [" / dot(m, m)", ""],
      hint: t`The vector $m$ does not have length 1, so a reflection must divide by \`dot(m, m)\`.`,
    },
    {
      change: ["reflect(Us[i], first)", "reflect(Us[0], first)"],
      hint: t`Only your first step is right. Each step must start from the $U$ that the step before it gave.`,
    },
    {
      change: ["reflect(U, second)", "unit(addScaled(Us[i], tangent(i + 1), -dot(Us[i], tangent(i + 1))))"],
      hint: t`You take away the part of $U$ along the new tangent. That comes close, but its error falls more slowly. Use the two mirrors.`,
    },
  ],
  figure,
  overlay(state, yours) {
    const vectors = yours(state);
    const tips = vectors ? carriedFrames(state).map(({point}, i) => add(point, vectors[i])) : [];
    return [yourLine(tips), yourPoints(tips)];
  },
});
