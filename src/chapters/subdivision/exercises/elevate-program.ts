import {defineFigure} from "../../../drawing/figure.js";
import {path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {elevateDegree} from "../../../geometry/elevate.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {code, defineProgram, roundRandom, text} from "../../exercise.js";
import {yourLine, yourPoints} from "../../program-overlay.js";
import {CUBIC, dottedPolygon, WINDOW} from "../polygons.js";

const figure = defineFigure({
  id: "subdivision-elevate-program",
  title: t`Your raised polygon`,
  caption: t`The true polygon of one degree more is green. Once you run your function, its polygon is dashed, with a ring at each point.`,
  source: ["geometry/elevate.ts"],
  state: {points: CUBIC},
  scene(state) {
    const c = bezier(state.points);
    const marks = [path(c), dottedPolygon(elevateDegree(c).points, {tone: "green"}), controlPolygon(state, "d")];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

export const elevateProgram = defineProgram({
  id: "subdivision-elevate-program",
  title: t`Program degree elevation`,
  question: text`Complete \`elevate(points)\`, which returns the control points of the same Bézier curve at one degree more. Each point is an array \`[x, y]\`. Leave \`points\` as you found it.`,
  hint: text`The degree $n$ is one less than the number of points. Copy the two ends, and use Eq. (4) for $i = 1, \dots, n$.`,
  solution: text`The ends are copied, since Eq. (4) would ask there for $d_{-1}$ and $d_{n+1}$, each with the factor zero. Every other new point lies on one leg.`,
  functionName: "elevate",
  parameters: ["points"],
  starter: code`
    function elevate(points) {
      const n = points.length - 1;
      const raised = [points[0]];
      // Add one point on each leg, and then the last point.
      return raised;
    }
  `,
  model: code`
    function elevate(points) {
      const n = points.length - 1;
      const raised = [points[0]];
      for (let i = 1; i <= n; i++) {
        const fraction = i / (n + 1);
        const [p, q] = [points[i - 1], points[i]];
        const mix = (x, c) => fraction * x + (1 - fraction) * q[c];
        raised.push(p.map(mix));
      }
      raised.push(points[n]);
      return raised;
    }
  `,
  expected: ({points}: {points: readonly Vec[]}) => elevateDegree(bezier(points)).points,
  anyLength: true,
  cases: (random) => [
    {points: [CUBIC[0], CUBIC[1], CUBIC[1], CUBIC[3]]},
    {points: [CUBIC[0], CUBIC[1], CUBIC[2], CUBIC[0]]},
    ...[1, 1, 2, 2, 3, 3, 4, 5, 9].map((degree) => ({
      points: Array.from({length: degree + 1}, (_, i) => [Math.round((9 * i) / degree), roundRandom(random, 0, 5)]),
    })),
  ],
  mistakes: [
    {
      change: ["i / (n + 1)", "i / n"],
      hint: t`The fractions have the new degree below the line: $n + 1$, and not $n$.`,
    },
    {
      change: ["[p, q] =", "[q, p] ="],
      hint: t`The two factors are swapped. The earlier point of the leg has $i/(n + 1)$.`,
    },
    {
      change: ["raised.push(points[n]);", ""],
      hint: t`The last point is missing. The new polygon ends where the old one does.`,
    },
  ],
  figure,
  overlay({points}, yours) {
    const raised = yours({points}) ?? [];
    return [yourLine(raised), yourPoints(raised)];
  },
});
