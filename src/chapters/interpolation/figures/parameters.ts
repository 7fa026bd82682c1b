import {attempt} from "../../../drawing/attempt.js";
import {defineFigure} from "../../../drawing/figure.js";
import {rounded} from "../../../drawing/format.js";
import {dots, line, path, pointHandles} from "../../../drawing/marks.js";
import {curvePoint} from "../../../geometry/curve-evaluate.js";
import {spacedParameters} from "../../../geometry/fit/parameters.js";
import {interpolate, type Spacing} from "../../../geometry/interpolate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type DataPoints, WINDOW} from "../data-marks.js";

export const parameters = defineFigure<DataPoints & {readonly spacing: Spacing}>({
  id: "interpolation-parameters",
  title: t`Three ways to choose the parameters`,
  caption: t`A natural spline, with small dots at equal steps of $u$. They crowd together where it moves slowly.`,
  source: ["geometry/fit/parameters.ts", "geometry/interpolate.ts"],
  state: {
    points: [
      [0.6, 0.8],
      [5.4, 4.5],
      [5.8, 4.5],
      [10.4, 1.6],
      [11, 2.4],
    ],
    spacing: "uniform",
  },
  controls: () => [
    {
      kind: "choice",
      key: "spacing",
      text: t`parameters`,
      options: [
        {value: "uniform", text: t`uniform`},
        {value: "chord", text: t`chord length`},
        {value: "centripetal", text: t`centripetal`},
      ],
    },
  ],
  shapes: ({points, spacing}) => [interpolate(points, {spacing})],
  scene(state) {
    const {points, spacing} = state;
    const {shape, message} = attempt(() => interpolate(points, {spacing}));
    const spline = shape && [
      path(shape),
      dots(
        linspace(0, 1, 17).map((u) => curvePoint(shape, u)),
        {tone: "orange", size: 3},
      ),
    ];
    const values = shape ? spacedParameters(points, spacing).map((u) => rounded(u)) : [];
    return {
      panels: [{...WINDOW, marks: [line(points, {dash: "dotted"}), spline, pointHandles(state, "q")]}],
      readouts: [{text: "$u_i$", value: values.join(", ") || "?"}],
      message,
    };
  },
});
