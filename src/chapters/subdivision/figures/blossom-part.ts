import {defineFigure} from "../../../drawing/figure.js";
import {line, path, point, pointHandles} from "../../../drawing/marks.js";
import {bezier} from "../../../geometry/curve.js";
import {blossomLevels} from "../../../geometry/subdivision/bezier-polygons.js";
import {t} from "../../../i18n/t.js";
import {CUBIC, WINDOW} from "../polygons.js";

const blossomName = (start: string, end: string, i: number): string =>
  `f(${[0, 1, 2].map((j) => (j < 3 - i ? start : end)).join(", ")})`;

export const blossomPart = defineFigure({
  id: "subdivision-part",
  title: t`Control points for any part`,
  caption: t`The purple points are the blossom at $a$ and $b$, in every mixture. They are the control points of the part of the cubic from $u = a$ to $u = b$.`,
  source: ["geometry/subdivision/bezier-polygons.ts"],
  state: {points: CUBIC, a: 0.2, b: 0.85},
  controls: () =>
    ["a", "b"].map((key) => ({kind: "slider", key, text: `$${key}$`, min: 0, max: 1, step: 0.01, tone: "purple"})),
  scene(state) {
    const {points, a, b} = state;
    const part = [
      [a, a, a],
      [a, a, b],
      [a, b, b],
      [b, b, b],
    ].map((values) => blossomLevels(points, values)[3][0]);
    const marks = [
      line(points),
      path(bezier(points), {width: 1.5}),
      path(bezier(part), {tone: "purple", width: 4}),
      line(part, {tone: "purple", width: 1.5}),
      part.map((at, i) => point(at, {tone: "purple", label: blossomName("a", "b", i)})),
      pointHandles(state, "d", (i) => ({label: blossomName("0", "1", i)})),
    ];
    return {panels: [{...WINDOW, marks}]};
  },
});
