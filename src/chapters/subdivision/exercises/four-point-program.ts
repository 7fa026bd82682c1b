import {defineFigure} from "../../../drawing/figure.js";
import {line, pointHandles} from "../../../drawing/marks.js";
import {fourPoint} from "../../../geometry/subdivision/schemes.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {dottedPolygon, PENTAGON, WINDOW} from "../polygons.js";

interface Input {
  points: readonly Vec[];
  tension: number;
}

const figure = defineFigure<Input>({
  id: "subdivision-four-point-program",
  title: t`Your four-point round`,
  caption: t`The true polygon after one round is green. Once you run your function, its polygon is dashed, with a ring at each point.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {points: PENTAGON, tension: 1 / 16},
  controls: () => [{kind: "slider", key: "tension", text: t`tension $\\omega$`, min: 0, max: 0.25}],
  scene(state) {
    const marks = [
      line(state.points, {closed: true}),
      dottedPolygon(fourPoint(state.points, state.tension), {tone: "green", closed: true}),
      pointHandles(state, "d"),
    ];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

export const fourPointProgram = defineProgram({
  id: "subdivision-four-point-program",
  title: t`Program the four-point scheme`,
  question: text`Complete \`fourPoint(points, tension)\`, which does one round of Eq. (8) on a closed polygon. Return $d_0$, the new point after it, $d_1$, the new point after that, and so on: twice as many points as you were given.`,
  hint: text`The polygon is closed, so the indices wrap round. In JavaScript \`-1 % 5\` is \`-1\`, so add the number of points before you take the remainder.`,
  solution: text`The helper \`at\` wraps an index at both ends. Each turn of the loop keeps one old point, and makes the new point of the leg that starts there.`,
  functionName: "fourPoint",
  parameters: ["points", "tension"],
  starter: code`
    function fourPoint(points, tension) {
      const finer = [];
      for (let i = 0; i < points.length; i++) {
        finer.push(points[i]);
        // Add the new point between points i and i + 1.
      }
      return finer;
    }
  `,
  model: code`
    function fourPoint(points, tension) {
      const count = points.length;
      const at = (i) => points[(i + count) % count];
      const finer = [];
      for (let i = 0; i < count; i++) {
        const added = [0, 1].map((c) => {
          const inner = at(i)[c] + at(i + 1)[c];
          const outer = at(i - 1)[c] + at(i + 2)[c];
          return (0.5 + tension) * inner - tension * outer;
        });
        finer.push(points[i], added);
      }
      return finer;
    }
  `,
  expected: ({points, tension}: Input) => fourPoint(points, tension),
  anyLength: true,
  cases: (random) => [
    {points: PENTAGON, tension: 0},
    {points: [PENTAGON[0], ...PENTAGON], tension: 1 / 16},
    ...[3, 4, 5, 8].flatMap((count) =>
      [1 / 16, 0.1, 0.25].map((tension) => ({
        points: Array.from({length: count}, () => [roundRandom(random, 1, 9), roundRandom(random, 1, 4)]),
        tension,
      })),
    ),
  ],
  mistakes: [
    {
      change: ["(0.5 + tension) * inner - tension", "(0.5 - tension) * inner + tension"],
      hint: t`Your new points are pulled inwards. The two outer points have the negative factor.`,
    },
    {
      change: ["(0.5 + tension)", "0.5"],
      hint: t`Your four factors do not add up to 1, so the new points drift towards the origin.`,
    },
    {
      change: ["(i + count) % count", "Math.max(0, Math.min(count - 1, i))"],
      hint: t`The polygon is closed: the point before the first is the last, and the point after the last is the first.`,
    },
    {change: ["points[i], added", "added, points[i]"], hint: t`Each old point comes before the new point of its leg.`},
  ],
  figure,
  overlay({points, tension}, yours) {
    const finer = yours({points, tension}) ?? [];
    return [yourLine([...finer, finer[0]]), yourPoints(finer)];
  },
});
