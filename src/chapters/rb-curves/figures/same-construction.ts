import {K_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {coordinates, fixed} from "../../../drawing/format.js";
import {dots, label, line, lines, path, point} from "../../../drawing/marks.js";
import {controlPolygon} from "../../../drawing/shapes/curve-marks.js";
import {bezier} from "../../../geometry/curve.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {deCasteljau} from "../../../geometry/de-casteljau.js";
import {mobius} from "../../../geometry/rb/mobius.js";
import {rbAsBezier, rbWeights} from "../../../geometry/rb/rb-curve.js";
import {t} from "../../../i18n/t.js";
import {graph, IDENTITY_GRAPH, parameterHandle} from "../graphs.js";
import {ARCH, ARCH_WINDOW} from "../layout.js";
import {EXAMPLE_K} from "../paper-examples.js";

export const sameConstruction = defineFigure({
  id: "rb-curves-proof",
  title: t`The same construction, at another parameter`,
  caption: t`The graph shows how the Möbius map turns $u$ into $t$. De Casteljau’s construction, which cuts every leg at the fraction $t$, then finds the RB curve’s point $P(u)$.`,
  source: ["geometry/rb/mobius.ts", "geometry/de-casteljau.ts"],
  state: {points: ARCH, k: EXAMPLE_K, u: 0.25},
  controls: () => [K_SLIDER],
  shapes: (state) => [rbAsBezier(state)],
  scene(state) {
    const {points, k, u} = state;
    const mapped = mobius(k, u);
    const levels = deCasteljau({points, weights: rbWeights(state)}, u).map((level) => level.points);
    const [[reached], inner] = [levels[levels.length - 1], levels.slice(1, -1)];
    return {
      panels: [
        {
          x: [0, 1],
          y: [0, 1],
          aspect: 1.2,
          axes: {x: "u", y: "t"},
          marks: [
            IDENTITY_GRAPH,
            graph((at) => mobius(k, at), {tone: "ink", width: 2}),
            line(
              [
                [u, 0],
                [u, mapped],
              ],
              {tone: "orange", width: 2},
            ),
            line(
              [
                [u, mapped],
                [0, mapped],
              ],
              {tone: "green", width: 2, arrow: u > 0},
            ),
            label([u, mapped], "t = f(u)", {tone: "green"}),
            parameterHandle(state),
          ],
        },
        {
          ...ARCH_WINDOW,
          marks: [
            path(rbAsBezier(state)),
            controlPolygon(state, "d"),
            lines(inner, {tone: "green", width: 1.5}),
            dots(inner.flat(), {tone: "green", size: 3}),
            point(reached, {tone: "orange", size: 5, label: "P(u)"}),
          ],
        },
      ],
      readouts: [
        {text: "$t$", value: fixed(mapped, 3), tone: "green"},
        {text: t`RB curve at $u$`, value: coordinates(reached, 3), tone: "orange"},
        {text: t`Bézier curve at $t$`, value: coordinates(curvePoint(bezier(points), mapped), 3), tone: "blue"},
      ],
    };
  },
});
