import {attempt} from "../../../drawing/attempt.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {circle, path} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {interpolate} from "../../../geometry/interpolate.js";
import {distance, linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {type DataPoints, dataHandles, WINDOW} from "../data-marks.js";
import {countInflections} from "../fairing.js";

const ALLOWED_MOVE = 0.35;
const ARCH = linspace(0, 1, 9).map((u) => [1 + 10 * u, 1.2 + 9.6 * u * (1 - u)]);
const DENTS = [0, 0, -0.25, 0, 0, -0.2, 0, 0, 0];
const MEASURED = ARCH.map(([x, y], i) => [x, y + DENTS[i]]);

const splineThrough = (points: readonly Vec[]) => attempt(() => interpolate(points));

const figure = defineFigure<DataPoints>({
  id: "interpolation-dents",
  title: t`Remove the dents`,
  caption: t`A spline through nine measured points, with its curvature comb. Each point must stay inside its ring.`,
  source: ["chapters/interpolation/fairing.ts", "geometry/interpolate.ts"],
  state: {points: MEASURED},
  goal: {
    check({points}) {
      const {shape} = splineThrough(points);
      const move = Math.max(...MEASURED.map((q, i) => distance(q, points[i] ?? [0, 0])));
      if (!shape || move > ALLOWED_MOVE) return {solved: false, feedback: t`A point has left its ring.`};
      const count = countInflections(shape);
      if (count > 0)
        return {
          solved: false,
          feedback:
            count === 1 ? t`The comb still changes sides once.` : t`The comb still changes sides ${count} times.`,
        };
      return {solved: true, feedback: t`There are no inflections, and no point has moved more than ${fixed(move)}.`};
    },
    solution: () => ({points: ARCH}),
  },
  scene(state) {
    const {shape, message} = splineThrough(state.points);
    const rings = MEASURED.map((q) => circle(q, ALLOWED_MOVE));
    return {panels: [{...WINDOW, marks: [rings, shape && [comb(shape, 2), path(shape)], dataHandles(state)]}], message};
  },
});

export const removeDents: FigureExercise = {
  kind: "figure",
  id: "interpolation-dents",
  title: t`Remove the dents`,
  figure,
  question: text`Two of these points were measured badly. Fair the curve by hand, until it has no inflections. Keep each point inside its ring.`,
  hint: text`Look for the points at which the comb hangs below the curve. The arrow keys move a point in small steps.`,
  solution: text`The comb changes sides around the third and the sixth points, so those are too low. Raise them by ${-DENTS[2]} and ${-DENTS[5]}. The tall teeth at their neighbours shrink as well: those points were never at fault.`,
};
