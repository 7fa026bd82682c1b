import {defineFigure, replaced} from "../../../drawing/figure.js";
import {dots, handle, line, path, pointHandles} from "../../../drawing/marks.js";
import {bezier, curve} from "../../../geometry/curve.js";
import {ShapeError} from "../../../geometry/error.js";
import {intersectCurves} from "../../../geometry/intersect/intersect-curves.js";
import {addScaled, distance, subtract, unit, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../polygons.js";

/** The line is drawn, and searched, this far each way: well past the window. */
const HALF_LENGTH = 100;

export const variationDiminishing = defineFigure<{points: readonly Vec[]; ends: readonly Vec[]}>({
  id: "subdivision-variation",
  title: t`A line meets the curve no more often than the polygon`,
  caption: t`Rings mark where the orange line meets the control polygon, and blue dots where it meets the curve.`,
  source: ["geometry/intersect/intersect-curves.ts"],
  state: {
    points: [
      [1, 0.3],
      [2, 5],
      [4, 0],
      [6, 5],
      [7.8, 0],
      [9, 4.8],
    ],
    ends: [
      [0, 1.7],
      [10, 3.1],
    ],
  },
  scene(state) {
    const {points, ends} = state;
    if (distance(ends[0], ends[1]) === 0)
      throw new ShapeError(t`a line needs two different points`, {code: "degenerate"});
    const direction = unit(subtract(ends[1], ends[0]));
    const ruler = bezier([-HALF_LENGTH, HALF_LENGTH].map((length) => addScaled(ends[0], direction, length)));
    const [onPolygon, onCurve] = [curve({degree: 1, points}), bezier(points)].map((c) => intersectCurves(c, ruler));
    const marks = [
      line(points),
      path(bezier(points)),
      line(ruler.points, {tone: "orange", width: 1.75}),
      dots(
        onPolygon.map((found) => found.point),
        {tone: "grey", shape: "ring", size: 7},
      ),
      dots(
        onCurve.map((found) => found.point),
        {tone: "blue", size: 5},
      ),
      ends.map((at, i) =>
        handle({
          id: `line-${i}`,
          name: t`point ${i + 1} of the line`,
          at,
          tone: "orange",
          move: (to) => ({ends: replaced(ends, i, to)}),
        }),
      ),
      pointHandles(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: t`meets the polygon`, value: String(onPolygon.length), tone: "grey"},
        {text: t`meets the curve`, value: String(onCurve.length), tone: "blue"},
      ],
      message: onPolygon.some(({end}) => end) ? t`A whole leg lies along the line, and is counted once.` : undefined,
    };
  },
});
