import data from "../../../../data/de-boor.json" with {type: "json"};
import {degreeSlider, U_SLIDER} from "../../../drawing/controls.js";
import {defineFigure} from "../../../drawing/figure.js";
import {brief, coordinates, fixed} from "../../../drawing/format.js";
import {dots, handle, label, line, lines, path, point, pointHandles} from "../../../drawing/marks.js";
import type {Tone} from "../../../drawing/palette.js";
import type {Marks, Panel} from "../../../drawing/scene.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {clamp, lerp, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {deBoorSteps, type Progress, type Step, type StepState} from "../de-boor-steps.js";

const stepCount = (degree: number): number => (degree * (degree + 1)) / 2;
const pointName = (r: number, j: number): string => (r === 0 ? `d_{${j}}` : `d_{${j}}^{(${r})}`);
const alphaName = ({r, j}: Step): string => `\\alpha_{${j}}^{(${r})}`;

/** Orange for the present step, green for those before it, and grey for those to come. */
function toneOf(step: Step, {done, current}: Progress): Tone {
  return !done.includes(step) ? "grey" : step === current ? "orange" : "green";
}

function constructionPanel(state: StepState, {c, span, done, current}: Progress): Panel<StepState> {
  const acts = (i: number): boolean => i >= span - c.degree && i <= span;
  // At degree 4 only the last two levels are named, since more labels would collide.
  const named = done.filter((step) => step !== current && step.r >= current.r - (c.degree > 3 ? 1 : 2));
  const marks = [
    line(c.points),
    path(c),
    joints(c),
    lines(
      done.map(({parents}) => parents),
      {tone: "green", width: 1.5},
    ),
    done.length > 0 && line(current.parents, {tone: "orange", width: 3}),
    dots(
      done.map((step) => step.point),
      {tone: "green"},
    ),
    pointHandles(state, "d", (i) => ({tone: acts(i) ? "ink" : "grey"})),
    done.length > 0 && point(current.point, {tone: "orange", size: 6, label: pointName(current.r, current.j)}),
    named.map((step) => label(step.point, pointName(step.r, step.j), {tone: "green", size: 16})),
  ];
  return {x: [-0.2, 8.6], y: [-0.3, 7.9], marks};
}

/** Every point of the algorithm, a column for each level, with arrows from the two points that made it. */
function trianglePanel(progress: Progress): Panel {
  const {c, span, steps} = progress;
  const place = (r: number, j: number): Vec => [r, span - j + r / 2];
  const entry = (step: Step): Marks => {
    const {r, j, alpha} = step;
    const tone = toneOf(step, progress);
    const along = (parent: number, t: number): Vec => lerp(place(r - 1, parent), place(r, j), t);
    const labelRoom = 0.08 * c.degree;
    const arrows = [j - 1, j].map((parent) => [along(parent, labelRoom), along(parent, 1 - labelRoom)]);
    return [
      lines(arrows, {
        tone,
        arrow: true,
        width: tone === "orange" ? 2.5 : 1,
        dash: tone === "grey" ? "dotted" : undefined,
      }),
      label(place(r, j), pointName(r, j), {tone, side: "center"}),
      tone === "orange" &&
        [1 - alpha, alpha].map((factor, i) =>
          label(along(j - 1 + i, 0.4), fixed(factor), {tone, side: i ? "se" : "ne", size: 14, gap: 3}),
        ),
    ];
  };
  const levelZero = Array.from({length: c.degree + 1}, (_, i) => span - i);
  return {
    x: [-0.12 * c.degree, 1.12 * c.degree],
    y: [-0.1 * c.degree, 1.1 * c.degree],
    aspect: 1.3,
    marks: [levelZero.map((j) => label(place(0, j), pointName(0, j), {side: "center"})), steps.map(entry)],
  };
}

/** The knots on a ruler. Under it, each step's interval is a bar that is filled as far as u: α is the filled fraction. */
function rulerPanel(progress: Progress): Panel<StepState> {
  const {c, u, steps} = progress;
  const knotNames = [...new Set(c.knots)].map((knot) => {
    const [first, last] = [c.knots.indexOf(knot), c.knots.lastIndexOf(knot)];
    const names = first === last ? `u_{${first}}` : `u_{${first}} \\dots u_{${last}}`;
    return [
      dots([[knot, 0]], {tone: "blue", shape: "diamond", size: 4.5}),
      label([knot, 0], brief(knot), {side: "n", size: 14, tone: "blue"}),
      label([knot, 0.7], names, {side: "n", size: 15, tone: "blue"}),
    ];
  });
  const bar = (step: Step, row: number): Marks => {
    const tone = toneOf(step, progress);
    const y = -1.2 - row;
    const [start, end] = step.interval.map((index): Vec => [c.knots[index], y]);
    return [
      line([start, end], {tone, width: 7, opacity: 0.25}),
      tone !== "grey" && line([start, [u, y]], {tone, width: step === progress.current ? 7 : 3}),
      label(start, `u_{${step.interval[0]}}`, {tone, side: "w", size: 14}),
      label(end, `u_{${step.interval[1]}}`, {tone, side: "e", size: 14}),
      label([-0.22, y], alphaName(step), {tone, side: "center", size: 15}),
    ];
  };
  const bottom = -0.9 - steps.length;
  const top = 1.9;
  const marks = [
    line(
      [0, 1].map((x) => [x, 0]),
      {tone: "ink"},
    ),
    knotNames,
    steps.map(bar),
    line(
      [0, bottom + 0.3].map((y) => [u, y]),
      {tone: "ink", dash: "dotted"},
    ),
    handle<StepState>({
      id: "u",
      at: [u, 0],
      label: "u",
      side: "se",
      tone: "orange",
      move: ([x]) => ({u: clamp(Math.round(100 * x) / 100, 0, 1)}),
      step: (direction) => ({u: clamp(Math.round(100 * u + direction) / 100, 0, 1)}),
    }),
  ];
  // The panel is as wide as 15 rows are tall, which gives a row the height of its label.
  return {x: [-0.32, 1.16], y: [bottom, top], aspect: 15 / (top - bottom), marks};
}

/** The present step as formulas, with its numbers put in. The equals signs line up at x = 0. */
function formulaPanel({c, u, done, current}: Progress): Panel {
  const {r, j, alpha, interval} = current;
  const [start, end] = interval.map((index) => brief(c.knots[index]));
  const leftSide = (y: number, name: string): Marks => [
    label([0, y], name, {tone: "orange", side: "w", gap: 13}),
    label([0, y], "=", {side: "center"}),
  ];
  const fraction = (y: number, above: string, below: string): Marks => [
    label([2, y], above, {side: "n", gap: 3}),
    line(
      [0.45, 3.55].map((x) => [x, y]),
      {tone: "ink"},
    ),
    label([2, y], below, {side: "s", gap: 2}),
  ];
  const combination = `${fixed(1 - alpha)}\\, ${pointName(r - 1, j - 1)} + ${fixed(alpha)}\\, ${pointName(r - 1, j)}`;
  const marks = [
    leftSide(4.4, alphaName(current)),
    fraction(4.4, `u - u_{${interval[0]}}`, `u_{${interval[1]}} - u_{${interval[0]}}`),
    label([0, 2.6], "=", {side: "center"}),
    done.length === 0
      ? label([0, 2.6], "?", {side: "e", gap: 13})
      : [
          fraction(2.6, `${brief(u)} - ${start}`, `${end} - ${start}`),
          label([3.55, 2.6], `=\\; ${fixed(alpha)}`, {tone: "orange", side: "e"}),
          leftSide(0.9, pointName(r, j)),
          label([0, 0.9], combination, {side: "e", gap: 13}),
        ],
  ];
  return {x: [-2.8, 7.2], y: [0.2, 5.5], marks};
}

export const algorithmSteps = defineFigure<StepState>({
  id: "de-boor-steps",
  title: t`De Boor’s algorithm, step by step`,
  caption: t`Each step puts a new point between two old ones. It divides their segment as $u$ divides the step’s bar under the knot ruler. The present step is orange throughout.`,
  source: ["geometry/de-boor.ts"],
  state: {points: data.arch, degree: 3, u: 0.3, step: 6},
  controls: ({degree}) => [
    {kind: "slider", key: "step", text: t`step`, min: 0, max: stepCount(degree), step: 1, play: stepCount(degree)},
    U_SLIDER,
    {...degreeSlider(4), min: 2, also: (edited) => ({step: stepCount(edited.degree)})},
  ],
  shapes: (state) => [deBoorSteps(state).c],
  scene(state) {
    const progress = deBoorSteps(state);
    const {r, j, point: at} = progress.current;
    return {
      // A phone stacks these. In this order the construction, the ruler and the sliders fit on one screen.
      panels: [
        trianglePanel(progress),
        constructionPanel(state, progress),
        formulaPanel(progress),
        rulerPanel(progress),
      ],
      columns: 2,
      tallest: 300,
      readouts: [
        {text: t`span $i$`, value: String(progress.span)},
        {text: t`level $r$`, value: String(r)},
        {text: `$${pointName(r, j)}$`, value: progress.done.length > 0 ? coordinates(at) : "?", tone: "orange"},
      ],
    };
  },
});
