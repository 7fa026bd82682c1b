import {defineFigure} from "../../../drawing/figure.js";
import {coordinates} from "../../../drawing/format.js";
import {label, line, path, point, pointHandles} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {blossomLevels} from "../../../geometry/subdivision/bezier-polygons.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {WINDOW} from "../polygons.js";

export const blossomOrder = defineFigure<{points: readonly Vec[]; values: readonly number[]}>({
  id: "subdivision-blossom",
  title: t`Two parameters, in either order`,
  caption: t`The solid green leg is made with $t_1$ and then divided at $t_2$. The dashed teal leg is made with $t_2$ and then divided at $t_1$. Both give the orange point.`,
  source: ["geometry/subdivision/bezier-polygons.ts"],
  state: {
    points: [
      [0.8, 0.2],
      [4.5, 5],
      [9.2, 0.2],
    ],
    values: [0.3, 0.75],
  },
  controls: () =>
    (["green", "teal"] as const).map((tone, i) => ({
      kind: "slider",
      key: `values.${i}`,
      text: `$t_${i + 1}$`,
      min: 0,
      max: 1,
      step: 0.01,
      tone,
    })),
  scene(state) {
    const {points, values} = state;
    const orders = [values, values.toReversed()].map((order) => blossomLevels(points, order));
    const legs = (["green", "teal"] as const).map((tone, i) => [
      line(orders[i][1], {tone, width: 2, dash: i === 1 ? "dashed" : undefined}),
      orders[i][1].map((at) => point(at, {tone, label: `t_${i + 1}`})),
    ]);
    const marks = [
      line(points),
      path(bezier(points)),
      legs,
      point(orders[0][2][0], {tone: "orange", size: 6}),
      label(orders[0][2][0], "f(t_1, t_2)", {tone: "orange", side: "n", gap: 20}),
      pointHandles(state, "d"),
    ];
    return {
      panels: [{...WINDOW, marks}],
      readouts: [
        {text: t`$t_1$ first`, value: coordinates(orders[0][2][0]), tone: "green"},
        {text: t`$t_2$ first`, value: coordinates(orders[1][2][0]), tone: "teal"},
      ],
    };
  },
});
