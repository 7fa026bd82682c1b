import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {path} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {rbAsBezier} from "../../../geometry/rb/rb-curve.js";
import {evenSpeedK, speedMoments, unevenness} from "../../../geometry/rb/speed.js";
import {clamp} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {equalStepDots} from "../equal-steps.js";
import {speedPanel} from "../speed-panel.js";

export const evenSpeed = defineFigure({
  id: "rb-curves-speed",
  title: t`Evening out the speed`,
  caption: t`A curve with a short first leg and a long last one, and its speed against $u$. The dashed graph is for $k = 0$; a constant speed would follow the dotted line.`,
  source: ["geometry/rb/speed.ts", "geometry/rb/reparametrise.ts"],
  state: {
    points: [
      [0, 0.5],
      [0.1, 1.4],
      [1, 3],
      [5, 3.5],
    ],
    k: 0,
  },
  controls: ({points}) => [
    K_SLIDER,
    {
      kind: "button",
      text: t`Most even speed`,
      apply: () => ({k: clamp(evenSpeedK(bezier(points)), K_SLIDER.min, K_SLIDER.max)}),
    },
  ],
  shapes: (state) => [rbAsBezier(state)],
  scene(state) {
    const moments = speedMoments(bezier(state.points));
    return {
      panels: [
        {
          x: [-0.8, 5.6],
          y: [-0.5, 4.6],
          marks: [path(rbAsBezier(state)), equalStepDots(state, 16), controlPolygon(state, "d")],
        },
        speedPanel(state, moments.length),
      ],
      readouts: [{text: t`unevenness`, value: `${fixed(100 * unevenness(moments, state.k), 1)}%`, tone: "orange"}],
      message: moments.length === 0 ? t`The four points coincide, so nothing moves.` : undefined,
    };
  },
});
