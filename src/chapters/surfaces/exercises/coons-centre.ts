import {coonsSurface} from "../../../geometry/construct/coons.js";
import {bezier} from "../../../geometry/curve.js";
import {surfacePoint} from "../../../geometry/surface-evaluate.js";
import {lerp} from "../../../geometry/vector.js";
import {commaList} from "../../../i18n/lists.js";
import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";

/** The heights of the corners, and of the edges' middles, in order round the frame. */
function problem(corners: readonly number[], middles: readonly number[]): AnswerProblem {
  const points = corners.map((z, i) => [i === 1 || i === 2 ? 1 : 0, i > 1 ? 1 : 0, z]);
  const edges = points.map((from, i) => {
    const to = points[(i + 1) % 4];
    const chord = lerp(from, to, 0.5);
    return bezier([from, lerp(chord, chord.with(2, middles[i]), 2), to]);
  });
  const centre = surfacePoint(coonsSurface(edges), 0.5, 0.5)[2];
  const [one, other] = [0, 1].map((i) => (middles[i] + middles[i + 2]) / 2);
  const listed = (heights: readonly number[]): string => t`${commaList(heights.slice(0, 3))} and ${heights[3]}`;
  return {
    question: text`The corners of a frame are at the heights ${listed(corners)}. In order round the frame, its four edges are at the heights ${listed(middles)} when their parameters are $1/2$. How high is the Coons patch at $u = v = 1/2$?`,
    hint: text`At the centre, each ruled surface is the mean of two opposite edges, and the bilinear patch is the mean of the corners.`,
    solution: text`The two ruled surfaces are at the heights ${one} and ${other}, and the bilinear patch is at ${one + other - centre}. So the patch is at $${one} + ${other} - ${one + other - centre} = ${centre}$. You need nothing else about the edges.`,
    boxes: [
      {
        label: t`The height at the centre`,
        answer: centre,
        mistakes: [
          {answer: one + other, hint: t`The two ruled surfaces count the corners twice. Take away the bilinear patch.`},
          {
            answer: (one + other) / 2,
            hint: t`The mean of the two ruled surfaces misses all four edges. Add them, and subtract the bilinear patch.`,
          },
        ],
      },
    ],
  };
}

export const coonsCentre: AnswerExercise = {
  kind: "answer",
  id: "surfaces-coons-centre",
  title: t`The middle of a Coons patch`,
  ...problem([0, 2, 0, 2], [3, 4, 5, 2]),
  another: (random) =>
    problem(
      [0, 1, 2, 3].map(() => roundRandom(random, 1, 3)),
      [0, 1, 2, 3].map(() => roundRandom(random, 4, 9)),
    ),
};
