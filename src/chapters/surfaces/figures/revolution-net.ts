import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {circle, dots, label, line, lines, path} from "../../../drawing/marks.js";
import type {Camera} from "../../../drawing/scene.js";
import {isoparametricCurve} from "../../../geometry/design/isoparametric.js";
import {transpose} from "../../../geometry/span-bezier.js";
import {surface} from "../../../geometry/surface.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {linspace} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {vaseOf} from "../profile.js";
import {heldAt, shaded} from "../surface-marks.js";

const RIM = 1.6;
const CUP = vaseOf([
  [0.6, 0],
  [1.5, 0.9],
  [RIM, 2.6],
]);

export const revolutionNet = defineFigure<{weight: number; camera: Camera}>({
  id: "surfaces-revolution-net",
  title: t`The net of a surface of revolution`,
  caption: t`Each of the profile’s three control points, in orange, becomes a square of control points round the axis. The corners of the squares have the weight $w$.`,
  source: ["geometry/construct/revolve.ts"],
  state: {weight: 1, camera: {yaw: 62, pitch: 20}},
  controls: () => [
    {kind: "slider", key: "weight", text: t`corner weight $w$`, min: 0.1, max: 5, log: true, tone: "purple"},
    {kind: "button", text: t`Make it round`, apply: () => ({weight: Math.SQRT1_2})},
  ],
  scene({weight, camera}) {
    const s = surface({...CUP, weights: CUP.weights.map((row, i) => row.map(() => (i % 2 ? weight : 1)))});
    const squares = transpose(s.points);
    const top = squares[2].map((point) => point.slice(0, 2));
    const rim = isoparametricCurve(s, "v", 1);
    const radii = linspace(0, 1, 9).map((u) => Math.hypot(...surfacePoint(s, u, 1).slice(0, 2)) / RIM);
    const hidden = [
      lines(squares, {tone: "ink", width: 1.25}),
      heldAt(s, "v", [1], {tone: "blue", width: 2.5}, 97),
      line(s.points[0], {tone: "orange", width: 2.5}),
    ];
    const corners = top.filter((_, i) => i % 2 === 1);
    const sides = top.filter((_, i) => i % 2 === 0).slice(0, 4);
    const above = [
      line(top, {tone: "ink", width: 1.25}),
      path({...rim, points: top}),
      circle([0, 0], RIM, {tone: "grey", dash: "dashed", width: 1.5}),
      dots([[0, 0]], {shape: "cross", tone: "grey"}),
      dots(corners, {tone: "purple", shape: "square"}),
      dots(sides.slice(1), {tone: "ink"}),
      dots(sides.slice(0, 1), {tone: "orange"}),
      corners.map((at, i) => label(at, "w", {tone: "purple", side: (["ne", "nw", "sw", "se"] as const)[i]})),
      sides.map((at, i) => label(at, "1", {side: (["e", "n", "w", "s"] as const)[i]})),
    ];
    const window = {x: [-2.5, 2.5], y: [-2.3, 2.3]} as const;
    const marks = [shaded(s, [64, 16], {lines: hidden}), dots(s.points[0], {tone: "orange"})];
    return {
      panels: [
        {...window, title: t`The net`, center: [0, 0, 1.5], camera, marks},
        {...window, title: t`The rim from above, with its weights`, marks: above},
      ],
      readouts: [
        {text: t`widest radius ÷ narrowest`, value: fixed(Math.max(...radii) / Math.min(...radii), 3), tone: "blue"},
      ],
    };
  },
});
