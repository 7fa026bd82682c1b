import {defineFigure} from "../../../drawing/figure.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {chaikin, closedBSpline, rounds} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {dottedPolygon, PENTAGON, roundsSlider, WINDOW} from "../polygons.js";

export const chaikinCut = defineFigure({
  id: "subdivision-chaikin",
  title: t`Only a quarter gives the B-spline`,
  caption: t`The purple polygon comes from cutting the given fraction off both ends of every leg. The broad blue band is the uniform quadratic B-spline of the grey polygon.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {points: PENTAGON, cut: 0.12, rounds: 5},
  controls: () => [
    {kind: "slider", key: "cut", text: t`cut`, min: 0.05, max: 0.45, step: 0.01, tone: "purple"},
    roundsSlider(6),
  ],
  shapes: ({points}) => [closedBSpline(points, 2)],
  scene(state) {
    const last = rounds(state.points, state.rounds, (points) => chaikin(points, state.cut))[state.rounds];
    const marks = [
      line(state.points, {closed: true}),
      path(closedBSpline(state.points, 2), {width: 7, opacity: 0.3}),
      dottedPolygon(last, {tone: "purple", closed: true}),
      pointHandles(state, "d"),
    ];
    return {panels: [{...WINDOW, marks}]};
  },
});
