import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {elevatePolygon, halvePolygons, polygonGap} from "../../../geometry/subdivision/bezier-polygons.js";
import {rounds} from "../../../geometry/subdivision/schemes.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {dottedPolygon, roundsSlider} from "../polygons.js";

export const convergence = defineFigure<{points: readonly Vec[]; rounds: number}>({
  id: "subdivision-convergence",
  title: t`A race to the curve`,
  caption: t`Two polygons for one cubic, with the same number of points. The first comes from halving the curve, and the second from raising its degree.`,
  source: ["geometry/subdivision/bezier-polygons.ts"],
  state: {
    points: [
      [0.3, 0.3],
      [1, 5],
      [4.5, -0.2],
      [5.7, 4.5],
    ],
    rounds: 2,
  },
  controls: () => [roundsSlider(4)],
  scene(state) {
    const parts = rounds([state.points], state.rounds, halvePolygons)[state.rounds];
    const halved = [state.points[0], ...parts.flatMap((part) => part.slice(1))];
    const times = halved.length - state.points.length;
    const elevated = rounds(state.points, times, elevatePolygon)[times];
    const view = {x: [-0.3, 6.3], y: [-0.7, 5.5]} as const;
    const shared = [line(state.points), path(bezier(state.points))];
    return {
      panels: [
        {
          ...view,
          title: t`halving`,
          marks: [shared, dottedPolygon(halved, {tone: "green", width: 1.5}), pointHandles(state, "d")],
        },
        {...view, title: t`degree elevation`, marks: [shared, dottedPolygon(elevated, {tone: "purple", width: 1.5})]},
      ],
      readouts: [
        {text: t`points`, value: String(halved.length)},
        {text: t`gap by halving`, value: fixed(Math.max(...parts.map(polygonGap)), 3), tone: "green"},
        {text: t`gap by elevation`, value: fixed(polygonGap(elevated), 3), tone: "purple"},
      ],
    };
  },
});
