import {defineFigure} from "../../../drawing/figure.js";
import {dots, line, pointHandles} from "../../../drawing/marks.js";
import {chaikin} from "../../../geometry/subdivision/schemes.js";
import {distance, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {dottedPolygon, WINDOW} from "../polygons.js";

const HIDDEN: readonly Vec[] = [
  [1, 1],
  [3, 5],
  [9, 4],
  [7, 0],
];
const TARGETS = chaikin(HIDDEN);
/** What a careful hand can reach, in grid squares. */
const ALLOWED_MISS = 0.15;

const figure = defineFigure<{points: readonly Vec[]}>({
  id: "subdivision-undo",
  title: t`Put the corners back`,
  caption: t`The purple polygon is one round of Chaikin’s algorithm on yours. The rings are one round on a polygon that is hidden.`,
  source: ["geometry/subdivision/schemes.ts"],
  state: {
    points: [
      [3, 1.5],
      [3.5, 3.5],
      [6.5, 3.5],
      [6, 1.5],
    ],
  },
  goal: {
    check({points}) {
      const cut = chaikin(points);
      const hits = TARGETS.filter((target) => cut.some((at) => distance(at, target) <= ALLOWED_MISS)).length;
      return {
        solved: hits === TARGETS.length,
        feedback: t`Rings that hold a purple point: ${hits} of ${TARGETS.length}.`,
      };
    },
    solution: () => ({points: HIDDEN}),
  },
  scene(state) {
    const marks = [
      dots(TARGETS, {tone: "orange", shape: "ring", size: 9}),
      line(state.points, {closed: true}),
      dottedPolygon(chaikin(state.points), {tone: "purple", closed: true}),
      pointHandles(state, "d"),
    ];
    return {panels: [{...WINDOW, grid: 1, marks}]};
  },
});

export const undoChaikin: FigureExercise = {
  kind: "figure",
  id: "subdivision-undo",
  title: t`Put the corners back`,
  figure,
  question: text`Move the four control points until one round of Chaikin’s algorithm puts a point in every ring.`,
  hint: text`Two rings lie on each hidden leg, and the gap between them is half of that leg. The hidden corners are on the grid.`,
  solution: text`If $p$ and $q$ are the two points on one leg, then that leg starts at $p - \tfrac12 (q - p)$. From $${TARGETS[0]}$ and $${TARGETS[1]}$ this gives $${HIDDEN[0]}$. The other corners are $${HIDDEN[1]}$, $${HIDDEN[2]}$ and $${HIDDEN[3]}$.`,
};
