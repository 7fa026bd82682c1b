import data from "../../../../data/foundations.json" with {type: "json"};
import {U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {arrow, circle, label, line, path, point, pointHandles} from "../../../drawing/marks.js";
import {comb} from "../../../drawing/shapes/curvature-comb.js";
import {curveHandle} from "../../../drawing/shapes/curve-marks.js";
import {curvature} from "../../../geometry/curvature.js";
import {bezier} from "../../../geometry/curve.js";
import {curveDerivatives} from "../../../geometry/curve-evaluate.js";
import {add, addScaled, turnLeft, unit} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import type {CurveState} from "../curve-state.js";

/** A circle larger than this is drawn as the tangent line, from which it cannot be told. */
const LARGEST_RADIUS = 200;

export const osculatingCircle = defineFigure<CurveState & {comb: boolean}>({
  id: "foundations-curvature",
  title: t`Curvature and the osculating circle`,
  caption: t`The unit tangent $T$, the unit normal $N$ and the circle that fits the curve best at $P$. The curvature $\\kappa$ has the size of one over the radius. It is positive when $N$ points towards the centre, and negative when $N$ points away.`,
  source: ["geometry/curvature.ts"],
  state: {points: data.bends, u: 0.24, comb: false},
  controls: () => [U_SLIDER, {kind: "toggle", key: "comb", text: t`curvature comb`, tone: "teal"}],
  shapes: ({points}) => [bezier(points)],
  scene(state) {
    const c = bezier(state.points);
    const [at, velocity] = curveDerivatives(c, state.u, 1);
    const kappa = curvature(c, state.u);
    const moving = Number.isFinite(kappa);
    const tangent = unit(velocity);
    const normal = turnLeft(tangent);
    const radius = 1 / Math.abs(kappa);
    const centre = addScaled(at, normal, 1 / kappa);
    const marks = [
      line(state.points, {opacity: 0.5}),
      state.comb && comb(c, 2),
      radius > LARGEST_RADIUS
        ? line([addScaled(at, tangent, -20), addScaled(at, tangent, 20)], {tone: "teal", width: 1.5})
        : [
            circle(centre, radius, {tone: "teal", width: 1.5, fill: "teal", fillOpacity: 0.06}),
            line([at, centre], {tone: "teal", dash: "dotted"}),
            point(centre, {tone: "teal", shape: "cross"}),
          ],
      path(c),
      moving && [
        arrow(at, add(at, tangent), {tone: "green"}),
        label(add(at, tangent), "T", {tone: "green"}),
        arrow(at, add(at, normal), {tone: "teal"}),
        label(add(at, normal), "N", {tone: "teal"}),
      ],
      pointHandles(state, "d"),
      curveHandle(c, state.u, [0, 1], "P"),
    ];
    return {
      panels: [{x: [-0.5, 12.5], y: [-0.3, 7.3], marks}],
      readouts: [
        {text: t`curvature $\\kappa$`, value: fixed(kappa, 3), tone: "teal"},
        {text: t`radius`, value: fixed(radius), tone: "teal"},
      ],
      message: moving ? undefined : t`The point comes to a halt here, so the formula gives it no tangent.`,
    };
  },
});
