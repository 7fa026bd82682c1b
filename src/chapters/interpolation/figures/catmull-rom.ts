import {defineFigure} from "../../../drawing/figure.js";
import {arrow, label, line, path, pointHandles} from "../../../drawing/marks.js";
import {add} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, WINDOW} from "../data-marks.js";
import {catmullRom, catmullRomVelocities} from "../hermite.js";

export const catmullRomFigure = defineFigure<DataPoints & {readonly selected: number}>({
  id: "interpolation-catmull-rom",
  title: t`The Catmull–Rom spline`,
  caption: t`The velocity at the chosen point is parallel to the dashed line between its neighbours, and half as long.`,
  source: ["chapters/interpolation/hermite.ts"],
  state: {
    points: [
      [0.8, 2.6],
      [2.2, 1],
      [4, 4.2],
      [6.6, 2.8],
      [8, 1],
      [9.6, 3.8],
      [11.2, 4.4],
    ],
    selected: 2,
  },
  shapes: ({points}) => [catmullRom(points)],
  scene(state) {
    const {points, selected} = state;
    const q = points[selected];
    const tip = add(q, catmullRomVelocities(points)[selected]);
    const marks = [
      line([points[selected - 1] ?? q, points[selected + 1] ?? q], {tone: "green", dash: "dashed"}),
      path(catmullRom(points)),
      arrow(q, tip, {tone: "green"}),
      label(tip, `q'_{${selected}}`, {tone: "green"}),
      pointHandles(state, "q", (i) => ({tone: i === selected ? "orange" : "ink", select: () => ({selected: i})})),
    ];
    return {panels: [{...WINDOW, marks}]};
  },
});
