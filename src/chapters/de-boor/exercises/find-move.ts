import data from "../../../../data/de-boor.json" with {type: "json"};
import {defineFigure} from "../../../drawing/figure.js";
import {fixed} from "../../../drawing/format.js";
import {line, path, pointHandles} from "../../../drawing/marks.js";
import {joints} from "../../../drawing/shapes/curve-marks.js";
import {curve} from "../../../geometry/curve.js";
import {sampleCurve, toPoints} from "../../../geometry/sample.js";
import {add, distance, type Vec} from "../../../geometry/vector.js";
import {t} from "../../../i18n/t.js";
import {type FigureExercise, text} from "../../exercise.js";
import {POLYGON_WINDOW} from "../polygon-window.js";

const CLOSE_ENOUGH = 0.08;
const MOVE = [0.6, 3];
const WANTED: readonly Vec[] = data.wave.with(3, [...add(data.wave[3], MOVE)]);

const cubic = (points: readonly Vec[]) => curve({degree: 3, points});

export const findMove = defineFigure<{points: readonly Vec[]}>({
  id: "de-boor-match",
  title: t`Find the move`,
  caption: t`The purple curve is the blue one after a single control point moved. Find the point, and make the same move.`,
  source: ["geometry/basis.ts"],
  state: {points: data.wave},
  undo: true,
  scene(state) {
    const c = cubic(state.points);
    const target = path(cubic(WANTED), {tone: "purple", width: 7, opacity: 0.35});
    return {
      panels: [
        {
          ...POLYGON_WINDOW,
          y: [0.2, 4.8],
          marks: [target, line(c.points), path(c), joints(c), pointHandles(state, "d")],
        },
      ],
    };
  },
  goal: {
    check({points}) {
      const [mine, wanted] = [points, WANTED].map((polygon) => toPoints(sampleCurve(cubic(polygon), 161), 2));
      const gap = Math.max(...mine.map((at, i) => distance(at, wanted[i])));
      const solved = gap <= CLOSE_ENOUGH;
      return {
        solved,
        feedback: solved
          ? t`The curves are at most ${fixed(gap)} apart.`
          : t`The curves are at most ${fixed(gap)} apart; aim for ${CLOSE_ENOUGH}.`,
      };
    },
    solution: () => ({points: WANTED}),
  },
});

export const findMoveExercise: FigureExercise = {
  kind: "figure",
  id: "de-boor-match",
  title: t`Find the move`,
  figure: findMove,
  question: text`One control point was moved to make the purple curve. Make the same move.`,
  hint: text`Count the pieces on which the curves differ. The point $d_0$ moves only the first piece, $d_1$ moves the first two, and so on. The control point has to move farther than the curve does.`,
  solution: text`The curves differ on the first four pieces, which are the support of $N_{3,3}$. That basis function peaks at about two thirds, so $d_3$ must move about one and a half times as far as the widest gap. The move is $${MOVE}$, which takes $d_3$ to $${WANTED[3]}$.`,
};
