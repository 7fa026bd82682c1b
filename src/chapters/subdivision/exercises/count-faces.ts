import {type Cage, catmullClark} from "../../../geometry/subdivision/catmull-clark.js";
import {rounds} from "../../../geometry/subdivision/schemes.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

/** A prism whose two ends have this many sides. */
function problem(sides: number): AnswerProblem {
  const ring = Array.from({length: sides}, (_, i) => i);
  const prism: Cage = {
    points: [0, 1].flatMap((z) =>
      ring.map((i) => [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides), z]),
    ),
    faces: [
      ring.toReversed(),
      ring.map((i) => i + sides),
      ...ring.map((i) => [i, (i + 1) % sides, ((i + 1) % sides) + sides, i + sides]),
    ],
  };
  const [, once, twice] = rounds(prism, 2, catmullClark);
  const corners = twice.faces.flat();
  const extraordinary = twice.points.filter((_, i) => corners.filter((corner) => corner === i).length !== 4).length;
  return {
    question: text`A cage is a prism: two ends with ${sides} sides each, joined by ${sides} rectangles. After two rounds of Catmull–Clark subdivision, how many faces has it, and how many extraordinary vertices?`,
    hint: text`A face makes one new face for each of its corners. An old vertex keeps its valence. What is the valence of a face point?`,
    solution: text`The first round makes ${sides} faces from each end and 4 from each rectangle, ${once.faces.length} in all. These all have four sides, so the second round makes ${twice.faces.length}. The ${2 * sides} old vertices keep valence 3, and the face points of the two ends have valence ${sides}. Every other new point has valence 4, so ${extraordinary} vertices are extraordinary, however many rounds follow.`,
    boxes: [
      {
        label: t`Faces`,
        answer: twice.faces.length,
        mistakes: [
          {answer: 16 * (sides + 2), hint: t`Only a face with four sides splits into four. Look at the ends again.`},
        ],
      },
      {
        label: t`Extraordinary vertices`,
        answer: extraordinary,
        mistakes: [{answer: 2 * sides, hint: t`Those are the old vertices. The first round makes some more.`}],
      },
    ],
  };
}

export const countFaces: AnswerExercise = {
  kind: "answer",
  id: "subdivision-count-faces",
  title: t`Count the faces`,
  ...problem(5),
  another: (random) => problem(roundRandom(random, 6, 12)),
};
