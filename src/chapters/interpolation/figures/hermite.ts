import {defineFigure, replaced} from "../../../drawing/figure.js";
import {arrow, handle, line, path, point, pointHandles} from "../../../drawing/marks.js";
import {add, subtract, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, WINDOW} from "../data-marks.js";
import {hermiteSpline} from "../hermite.js";

interface Ends extends DataPoints {
  readonly velocities: readonly Vec[];
  readonly polygon: boolean;
}

export const hermite = defineFigure<Ends>({
  id: "interpolation-hermite",
  title: t`A cubic from two points and two velocities`,
  caption: t`The Hermite cubic leaves $q_0$ with the velocity $q'_0$, and reaches $q_1$ with the velocity $q'_1$.`,
  source: ["chapters/interpolation/hermite.ts"],
  state: {
    points: [
      [1.2, 0.8],
      [6, 3.4],
    ],
    velocities: [
      [0.6, 4.5],
      [5.1, -2.4],
    ],
    polygon: false,
  },
  controls: () => [{kind: "toggle", key: "polygon", text: t`Bézier points`}],
  scene(state) {
    const {points, velocities} = state;
    const cubic = hermiteSpline(points, velocities);
    const tips = points.map((q, i) => add(q, velocities[i]));
    const tipHandles = tips.map((at, i) =>
      handle<Ends>({
        id: `velocity-${i}`,
        at,
        label: `q'_${i}`,
        name: t`the tip of $q'_${i}$`,
        tone: "green",
        size: 3,
        move: (to) => ({velocities: replaced(velocities, i, subtract(to, points[i]))}),
      }),
    );
    const polygon = state.polygon && [
      line(cubic.points),
      [1, 2].map((i) => point(cubic.points[i], {tone: "purple", shape: "square", label: `b_${i}`})),
    ];
    const arrows = points.map((q, i) => arrow(q, tips[i], {tone: "green"}));
    return {panels: [{...WINDOW, marks: [arrows, polygon, path(cubic), tipHandles, pointHandles(state, "q")]}]};
  },
});
