import {defineFigure} from "../../../drawing/figure.js";
import {label, line, path, pointHandles} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {elevatePolygon} from "../../../geometry/subdivision/bezier-polygons.js";
import {rounds} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {CUBIC, dottedPolygon, WINDOW} from "../polygons.js";

export const elevation = defineFigure({
  id: "subdivision-elevation",
  title: t`The same curve at a higher degree`,
  caption: t`The purple polygon has more points than the cubic’s own, and draws exactly the same curve. The dashed polygon is that of one degree less.`,
  source: ["geometry/subdivision/bezier-polygons.ts"],
  state: {points: CUBIC, degree: 4},
  controls: () => [{kind: "slider", key: "degree", text: t`degree`, min: 3, max: 30, step: 1, play: 10}],
  shapes: ({points, degree}) => [bezier(rounds(points, degree - 3, elevatePolygon)[degree - 3])],
  scene(state) {
    const times = state.degree - 3;
    const all = rounds(state.points, times, elevatePolygon);
    const marks = [
      line(state.points),
      times > 1 && line(all[times - 1], {dash: "dashed"}),
      path(bezier(all[times])),
      dottedPolygon(all[times], {tone: "purple"}),
      times === 1 && [1, 2, 3].map((i) => label(all[1][i], `e_${i}`, {tone: "purple"})),
      pointHandles(state, "d"),
    ];
    return {panels: [{...WINDOW, marks}]};
  },
});
