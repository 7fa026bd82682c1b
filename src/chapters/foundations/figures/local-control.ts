import data from "../../../../data/foundations.json" with {type: "json"};
import {defineFigure, replaced} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {handle, line, path} from "../../../drawing/marks.js";
import type {Panel} from "../../../drawing/scene.js";
import {BEFORE} from "../../../drawing/shapes/curve-marks.js";
import {curve} from "../../../geometry/curve.js";
import {subcurve} from "../../../geometry/refine.js";
import {distance, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

/** One point is away from its place at a time. */
interface State {
  index: number;
  at: Vec;
}

/** The curve of one degree, and the fraction of the parameter range that the moved point reaches. */
function movedCurve({index, at}: State, degree: number, title: string): {panel: Panel<State>; reach: number} {
  const before = curve({degree, points: data.wave});
  const after = {...before, points: replaced<Vec>(data.wave, index, at)};
  const [from, to] = [after.knots[index], after.knots[index + degree + 1]];
  const moved = distance(at, data.wave[index]) > 0;
  const handles = after.points.map((place, i) =>
    handle<State>({
      id: `degree-${degree}-point-${i}`,
      at: place,
      ...(i === index ? {label: `d_{${i}}`, tone: "orange"} : {name: t`control point ${i}`}),
      move: (target) => ({index: i, at: target}),
    }),
  );
  const marks = [
    line(after.points, {opacity: 0.6}),
    path(before, BEFORE),
    path(after),
    moved && path(subcurve(after, from, to), {tone: "orange", width: 4}),
    handles,
  ];
  return {panel: {title, x: [0, 10], y: [0, 7.5], marks}, reach: moved ? to - from : 0};
}

export const localControl = defineFigure<State>({
  id: "foundations-local",
  title: t`Global and local control`,
  caption: t`One polygon with one point moved. The part of each curve that the point can move is thick and orange, and the curve as it was is dashed.`,
  source: ["geometry/basis.ts"],
  state: {index: 2, at: [3, 6.8]},
  scene(state) {
    const curves = [
      movedCurve(state, data.wave.length - 1, t`Bézier curve, degree 8`),
      movedCurve(state, 3, t`B-spline, degree 3`),
    ];
    return {
      panels: curves.map(({panel}) => panel),
      readouts: curves.map(({reach}, i) => ({
        text: i === 0 ? t`range of $u$ affected, Bézier` : t`range of $u$ affected, B-spline`,
        value: `${fixed(100 * reach, 0)}%`,
        tone: "orange",
      })),
    };
  },
});
