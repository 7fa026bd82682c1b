import {degreeSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {closedBSpline, laneRiesenfeld} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {dottedPolygon, PENTAGON, WINDOW} from "../polygons.js";

export const averaging = defineFigure({
  id: "subdivision-lane-riesenfeld",
  title: t`Double, then average`,
  caption: t`One round of the Lane–Riesenfeld algorithm. Each purple point is the midpoint of a leg of the dashed polygon, which is the pass before. The blue band is the B-spline that many such rounds would reach.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {points: PENTAGON, degree: 3},
  controls: () => [{...degreeSlider(6, "degree", t`passes $k$`), play: 6}],
  shapes: ({points, degree}) => [closedBSpline(points, degree)],
  scene(state) {
    const {points, degree} = state;
    const stages = laneRiesenfeld(points, degree);
    const marks = [
      line(points, {closed: true}),
      path(closedBSpline(points, degree), {width: 7, opacity: 0.3}),
      dottedPolygon(stages[degree - 1], {tone: "green", width: 1.25, dash: "dashed", closed: true}),
      dottedPolygon(stages[degree], {tone: "purple", closed: true}),
      pointHandles(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [{text: t`degree of the limit`, value: String(degree), tone: "blue"}],
    };
  },
});
