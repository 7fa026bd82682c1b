import {weightSlider} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, lines, path, point} from "../../../drawing/marks.js";
import type {Marks, Side} from "../../../drawing/scene.js";
import {lineParameter, linspace, subtract, type Vec} from "../../../geometry/vector.js";
import {curveInPerspective, inPerspective} from "../../../geometry/weights/perspective.js";
import {crossRatio, divisionRatio, type WeightLine, weightLine} from "../../../geometry/weights/weight-line.js";
import {t} from "../../../i18n/t.js";
import {SEVEN_POINTS, sevenPointCurve, VARIED} from "../seven-point-curve.js";

interface State {
  lean: number;
  turn: number;
  weight: number;
}

const U = 1.85;
/** The drawing hinges on the middle of its lower edge. */
const POINTS = SEVEN_POINTS.map((at) => subtract(at, [5, 0]));
const GRID: Vec[][] = [
  ...linspace(-5, 5, 11).map((x) => [0, 6].map((y) => [x, y])),
  ...linspace(0, 6, 7).map((y) => [-5, 5].map((x) => [x, y])),
];
const RULER_LENGTH = 9;

function mapLine({d, m, n, p}: WeightLine, map: (at: Vec) => Vec): WeightLine {
  return {d: map(d), m: map(m), n: map(n), p: map(p)};
}

function lineMarks({d, m, n, p}: WeightLine, side?: Side): Marks {
  return [
    line([m, d], {tone: "green", width: 2}),
    point(d, {label: "d_3", tone: "ink", side}),
    point(p, {label: "P", tone: "orange", side}),
    point(n, {label: "n", tone: "purple", side}),
    point(m, {label: "m", tone: "grey", side}),
  ];
}

/** The line laid flat and stretched to a standard length, so that its ratios can be compared by eye. */
function ruler(collinear: WeightLine, y: number, name: string, side: Side): Marks {
  const laid = mapLine(collinear, (at) => [RULER_LENGTH * (lineParameter(at, collinear.m, collinear.d) - 0.5), y]);
  return [lineMarks(laid, side), label([-RULER_LENGTH / 5, y], `\\text{${name}}`, {tone: "grey", side})];
}

export const perspective = defineFigure<State>({
  id: "weights-perspective",
  title: t`The cross-ratio survives perspective`,
  caption: t`The drawing seen in perspective. Below it, the green line of each view is stretched to one length. The ratios differ between the views, and the cross-ratio does not.`,
  source: ["geometry/weights/perspective.ts", "geometry/weights/weight-line.ts"],
  state: {lean: 0.6, turn: 0.5, weight: 2.5},
  controls: () => [
    {kind: "slider", key: "lean", text: t`lean back`, min: 0, max: 1, play: 4},
    {kind: "slider", key: "turn", text: t`turn`, min: -1, max: 1},
    weightSlider("weight", VARIED),
  ],
  scene({lean, turn, weight}) {
    // At the sliders' ends, these factors just keep the drawing inside the window.
    const tilt = [0.025 * turn, 0.14 * lean];
    const map = (at: Vec): Vec => inPerspective(at, tilt);
    const c = sevenPointCurve({points: POINTS, weight});
    const image = curveInPerspective(c, tilt);
    const faceOn = weightLine(c, VARIED, U);
    const seen = mapLine(faceOn, map);
    const marks = [
      lines(
        GRID.map((ends) => ends.map(map)),
        {tone: "faint"},
      ),
      line(image.points),
      dots(image.points, {tone: "ink", size: 2.5}),
      path(image),
      lineMarks(seen),
      ruler(faceOn, -1.1, t`face on`, "n"),
      ruler(seen, -1.5, t`in perspective`, "s"),
    ];
    const both = (measure: (collinear: WeightLine) => number): string =>
      [faceOn, seen].map((collinear) => fixed(measure(collinear), 3)).join(" → ");
    return {
      panels: [{x: [-6.2, 6.2], y: [-2.6, 6.2], marks}],
      readouts: [
        {text: "$|d_3 - n| / |n - m|$", value: both(({d, n, m}) => divisionRatio(d, n, m))},
        {text: "$|d_3 - P| / |P - m|$", value: both(({d, p, m}) => divisionRatio(d, p, m))},
        {text: t`cross-ratio`, value: both(crossRatio), tone: "orange"},
      ],
    };
  },
});
