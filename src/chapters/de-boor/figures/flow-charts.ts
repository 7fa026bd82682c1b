import {defineFigure, type Figure} from "../../../drawing/figure.js";
import {label, lines} from "../../../drawing/marks.js";
import type {BoxMark, Marks} from "../../../drawing/scene.js";
import type {Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";

/** A box's column and row, the figure that does its work, and its text, with its line breaks. */
type Step = readonly [column: number, row: number, figure: string, text: string];

/** An arrow through these cells, from a box to a box, and the answer that leads along it. */
interface Arrow {
  readonly cells: readonly Vec[];
  readonly answer?: string;
}

const BOX = [2.7, 1.1];
const centre = ([column, row]: Vec): Vec => [3.4 * column, -1.75 * row];

/** The point where a level or upright line from a box's centre towards `next` leaves the box. */
function edge(from: Vec, next: Vec): Vec {
  return from.map((x, i) => x + (Math.sign(next[i] - x) * BOX[i]) / 2);
}

function arrowMarks({cells, answer}: Arrow): Marks {
  const corners = cells.map(centre);
  const last = corners.length - 1;
  const run = corners.with(0, edge(corners[0], corners[1])).with(last, edge(corners[last], corners[last - 1]));
  const side = `${run[1][1] < run[0][1] ? "s" : "n"}e` as const;
  return [
    lines([run], {tone: "grey", width: 1.5, arrow: true}),
    answer !== undefined && label(run[0], `\\text{${answer}}`, {side, size: 14, gap: 4, tone: "grey"}),
  ];
}

function flowChart(
  number: number,
  words: Pick<Figure, "title" | "caption">,
  steps: readonly Step[],
  arrows: readonly Arrow[],
  top: number,
): Figure {
  // A question is a box that an answer leads away from. It is drawn as a diamond.
  const isQuestion = ([column, row]: Step): boolean =>
    arrows.some(({cells: [[x, y]], answer}) => answer !== undefined && x === column && y === row);
  const boxes = steps.map((step): BoxMark => {
    const [column, row, figure, text] = step;
    const asks = isQuestion(step);
    return {
      kind: "box",
      at: centre([column, row]),
      extent: BOX,
      text: text.split("\n"),
      shape: asks ? "diamond" : "box",
      tone: asks ? "orange" : "blue",
      href: `#${figure}`,
    };
  });
  const end = centre([steps.findLast(isQuestion)?.[0] ?? 0, 3]);
  const done: BoxMark = {
    kind: "box",
    at: [end[0], end[1] + 0.25],
    extent: [1.6, 0.6],
    text: [t`Done`],
    shape: "pill",
    tone: "grey",
  };
  return defineFigure({
    id: `zhao-${number}`,
    ...words,
    paper: {number, data: "reconstructed"},
    source: ["chapters/de-boor/figures/flow-charts.ts"],
    state: {},
    scene: () => ({panels: [{x: [-1.5, 8.3], y: [-5.5, top], marks: [arrows.map(arrowMarks), boxes, done]}]}),
  });
}

/** Plain arrows from each cell to the next. */
function chain(...cells: Vec[]): Arrow[] {
  return cells.slice(1).map((cell, i) => ({cells: [cells[i], cell]}));
}

const bent = (...cells: Vec[]): Arrow => ({cells});
const yes = (...cells: Vec[]): Arrow => ({cells, answer: t`yes`});
const no = (...cells: Vec[]): Arrow => ({cells, answer: t`no`});

export const curveFlowChart = flowChart(
  1,
  {
    title: t`How a design program makes a curve`,
    caption: t`The steps that make and change a curve, from the top left. Each box links to the figure that does its work.`,
  },
  [
    [0, 0, "zhao-3", t`Click to place\na control point`],
    [1, 0, "zhao-3", t`Another?`],
    [2, 0, "zhao-3", t`Join the points\ninto a polygon`],
    [2, 1, "zhao-4", t`Choose degree\nand type`],
    [1, 1, "de-boor-steps", t`Run de Boor’s\nalgorithm`],
    [0, 1, "de-boor-flatten", t`Join its points\nwith segments`],
    [0, 2, "zhao-5", t`Change it?`],
    [1, 2, "zhao-5", t`Move a\ncontrol point`],
  ],
  [
    ...chain([0, 0], [1, 0]),
    yes([1, 0], [1, -0.6], [0, -0.6], [0, 0]),
    no([1, 0], [2, 0]),
    ...chain([2, 0], [2, 1], [1, 1], [0, 1], [0, 2]),
    yes([0, 2], [1, 2]),
    bent([1, 2], [2, 2], [2, 1]),
    no([0, 2], [0, 3]),
  ],
  1.3,
);

export const surfaceFlowChart = flowChart(
  2,
  {
    title: t`How a design program makes a surface`,
    caption: t`The steps that make and change a surface, from the top left. Each box links to the figure that does its work.`,
  },
  [
    [0, 0, "zhao-6", t`Read the net\nfrom a file`],
    [1, 0, "zhao-6", t`Choose degrees\nand types`],
    [2, 0, "de-boor-flatten", t`Choose a step\nfor $u$ and for $v$`],
    [2, 1, "de-boor-two-stage", t`De Boor along $v$\non each row`],
    [1, 1, "de-boor-two-stage", t`De Boor along $u$\non the results`],
    [0, 1, "de-boor-two-stage", t`More points?`],
    [0, 2, "zhao-6", t`Join the points\ninto lines`],
    [1, 2, "zhao-7", t`Change it?`],
    [2, 2, "zhao-7", t`Move a\ncontrol point`],
  ],
  [
    ...chain([0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 1]),
    yes([0, 1], [0, 0.46], [1.8, 0.46], [1.8, 1]),
    no([0, 1], [0, 2]),
    ...chain([0, 2], [1, 2]),
    yes([1, 2], [2, 2]),
    ...chain([2, 2], [2, 1]),
    no([1, 2], [1, 3]),
  ],
  0.8,
);
