import {type Choice, defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {dots, label, line, lines, point} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import type {Camera, Marks} from "../../../drawing/scene.js";
import {patchOver, SIDE, shadedPatch} from "../../../drawing/shapes/patch-marks.js";
import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {linspace, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

const INDICES = [0, 1, 2];
/** The height at which the value 1 is drawn. */
const UNIT_HEIGHT = 2.6;
/** How far behind the patch the graphs of the two factors stand. */
const SETBACK = 0.6;

function indexChoice(key: string, tone: Tone): Choice {
  return {kind: "choice", key, text: `$${key}$`, tone, options: INDICES.map((value) => ({value, text: String(value)}))};
}

/** The graph of one quadratic Bernstein polynomial, on an upright wall whose foot `foot` traces. */
function factorGraph(index: number, parameter: string, tone: Tone, foot: (t: number) => Vec): Marks {
  const above = (t: number) => [...foot(t), UNIT_HEIGHT * bernsteinBasis(2, t)[index]];
  const outline = [[...foot(0), 0], ...linspace(0, 1, 41).map(above), [...foot(1), 0]];
  return [
    line(outline, {closed: true, tone, width: 1, opacity: 0.4, fill: tone, fillOpacity: 0.1}),
    line(outline.slice(1, -1), {tone, width: 2.5}),
    label(above(index / 2), `B_{${index},2}(${parameter})`, {tone}),
  ];
}

export const tensorProduct = defineFigure<{i: number; j: number; camera: Camera}>({
  id: "foundations-tensor-product",
  title: t`A basis function of a patch`,
  caption: t`A flat control net with the one point $d_{i,j}$ raised to the height 1. The height of the surface is then that point’s basis function: the purple graph in $u$ times the green graph in $v$.`,
  source: ["geometry/bernstein.ts"],
  state: {i: 1, j: 1, camera: {yaw: 38, pitch: 30}},
  controls: () => [indexChoice("i", "purple"), indexChoice("j", "green")],
  scene({i, j, camera}) {
    const patch = patchOver(INDICES.map((a) => INDICES.map((b) => (a === i && b === j ? UNIT_HEIGHT : 0))));
    const raised = patch.points[i][j];
    const marks = [
      shadedPatch(patch),
      factorGraph(i, "u", "purple", (u) => [SIDE * u, SIDE + SETBACK]),
      factorGraph(j, "v", "green", (v) => [-SETBACK, SIDE * v]),
      lines([[raised, raised.with(2, 0)]], {tone: "orange", dash: "dotted"}),
      dots(patch.points.flat(), {tone: "ink", size: 3}),
      point(raised, {tone: "orange", size: 5.5, label: `d_{${i},${j}}`}),
    ];
    const peak = (index: number): number => bernsteinBasis(2, index / 2)[index];
    return {
      panels: [{x: [-3.9, 3.9], y: [-2.4, 3.8], center: [SIDE / 2, SIDE / 2, 0.8], camera, marks}],
      readouts: [
        {text: t`greatest height`, value: `${fixed(peak(i))} × ${fixed(peak(j))} = ${fixed(peak(i) * peak(j))}`},
      ],
    };
  },
});
