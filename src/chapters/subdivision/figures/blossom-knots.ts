import {defineFigure} from "../../../drawing/figure.js";
import {brief} from "../../../drawing/format.js";
import {line, path, point, pointHandles} from "../../../drawing/marks.js";
import {curve} from "../../../geometry/curve.js";
import {insertKnot} from "../../../geometry/refine.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../polygons.js";

const KNOTS = [0, 0, 0, 0, 1, 2, 2, 2, 2];

export const blossomKnots = defineFigure<{points: readonly Vec[]; u: number; times: number}>({
  id: "subdivision-knots",
  title: t`Knot insertion, read from the labels`,
  caption: t`A cubic B-spline with the knots 0, 0, 0, 0, 1, 2, 2, 2, 2. Each control point is named by three knots in a row. Inserting $u$ makes the points whose names hold it.`,
  source: ["geometry/refine.ts"],
  state: {
    points: [
      [0.6, 0.2],
      [0.8, 4],
      [5, 5],
      [9.2, 4],
      [9.4, 0.2],
    ],
    u: 0.5,
    times: 1,
  },
  controls: () => [
    {kind: "slider", key: "times", text: t`insertions`, min: 0, max: 3, step: 1},
    {kind: "slider", key: "u", text: "$u$", min: 0.05, max: 1.95, step: 0.05, tone: "orange"},
  ],
  scene(state) {
    const {points, u} = state;
    const spline = curve({degree: 3, points, knots: KNOTS});
    // The inner knot stands once already.
    const refined = insertKnot(spline, u, u === 1 ? Math.min(2, state.times) : state.times);
    const nameOf = (knots: readonly number[], i: number): string =>
      `f(${knots
        .slice(i + 1, i + 4)
        .map((knot) => (Number.isInteger(knot) ? knot : "u"))
        .join(", ")})`;
    const oldNames = points.map((_, i) => nameOf(KNOTS, i));
    const marks = [
      line(points),
      path(spline),
      state.times > 0 && line(refined.points, {tone: "orange", width: 1.75}),
      refined.points.map((at, i) => {
        const name = nameOf(refined.knots, i);
        return !oldNames.includes(name) && point(at, {tone: "orange", label: name});
      }),
      pointHandles(state, "d", (i) => ({label: oldNames[i]})),
    ];
    return {
      panels: [{x: [-1.2, 11.2], y: WINDOW.y, marks}],
      readouts: [{text: t`knots`, value: refined.knots.map((knot) => brief(knot)).join(", ")}],
    };
  },
});
