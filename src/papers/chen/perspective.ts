import {defineFigure} from "../../drawing/figure.js";
import {fixed} from "../../drawing/format.js";
import {dots, line, lines, path, point} from "../../drawing/marks.js";
import type {Panel} from "../../drawing/scene.js";
import type {Curve} from "../../geometry/curve.js";
import {linspace, subtract, type Vec} from "../../geometry/vector.js";
import {curveInPerspective, inPerspective} from "../../geometry/weights/perspective.js";
import {crossRatio, divisionRatio, type WeightLine, weightLine} from "../../geometry/weights/weight-line.js";
import {weightSlider} from "./parts.js";
import {PULLED, pulledCurve, SEVEN_POINTS} from "./pulled.js";

interface State {
  lean: number;
  turn: number;
  weight: number;
}

const U = 1.5;
/** The drawing hinges on the middle of its lower edge. */
const POINTS = SEVEN_POINTS.map((at) => subtract(at, [5, 0]));
const GRID: Vec[][] = [
  ...linspace(-5, 5, 11).map((x) => [0, 6].map((y) => [x, y])),
  ...linspace(0, 6, 7).map((y) => [-5, 5].map((x) => [x, y])),
];

function view(c: Curve, four: WeightLine, tilt: Vec, title: string): {panel: Panel; four: WeightLine} {
  const image = curveInPerspective(c, tilt);
  const [d, m, n, p] = [four.d, four.m, four.n, four.p].map((at) => inPerspective(at, tilt));
  const grid = GRID.map((ends) => ends.map((at) => inPerspective(at, tilt)));
  const marks = [
    lines(grid, {tone: "faint"}),
    line(image.points),
    dots(image.points, {tone: "ink", size: 2.5}),
    path(image),
    line([m, d], {tone: "green", width: 2}),
    point(d, {label: "d", tone: "ink", side: "n"}),
    point(p, {label: "p", tone: "orange", side: "nw"}),
    point(n, {label: "n", tone: "purple", side: "se"}),
    point(m, {label: "m", tone: "grey", side: "se"}),
  ];
  return {panel: {x: [-6, 6], y: [-0.3, 7.2], title, marks}, four: {d, m, n, p}};
}

export const perspective = defineFigure<State>({
  id: "weights-perspective",
  title: "The cross-ratio survives perspective",
  caption:
    "One drawing, seen face on and in perspective. The ratio $dn / nm$ differs between the two views, and the cross-ratio does not.",
  source: ["geometry/weights/perspective.ts", "geometry/weights/weight-line.ts"],
  state: {lean: 0.6, turn: 0.5, weight: 3.5},
  controls: () => [
    {kind: "slider", key: "lean", text: "lean back", min: 0, max: 1, play: 4},
    {kind: "slider", key: "turn", text: "turn", min: -1, max: 1},
    weightSlider("weight", PULLED),
  ],
  scene({lean, turn, weight}) {
    const c = pulledCurve({points: POINTS, weight});
    const four = weightLine(c, PULLED, U);
    // At the sliders' ends, these factors just keep the grid inside the window.
    const views = [view(c, four, [0, 0], "Face on"), view(c, four, [0.03 * turn, 0.12 * lean], "In perspective")];
    const both = (measure: (seen: WeightLine) => number): string =>
      views.map((seen) => fixed(measure(seen.four), 3)).join(" → ");
    return {
      panels: views.map(({panel}) => panel),
      readouts: [
        {text: "$dn / nm$", value: both(({d, n, m}) => divisionRatio(d, n, m))},
        {text: "$dp / pm$", value: both(({d, p, m}) => divisionRatio(d, p, m))},
        {text: "cross-ratio", value: both(crossRatio), tone: "orange"},
      ],
    };
  },
});
