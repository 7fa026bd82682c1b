// Cages for Catmull and Clark's scheme, built from blocks as a modeller would build them.

import {ShapeError} from "../../geometry/error.js";
import type {Cage} from "../../geometry/subdivision/catmull-clark.js";
import {add, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** The outside of a solid made of cubes of side 2, each given by its centre. */
function blockCage(centres: readonly Vec[]): Cage {
  const filled = new Set(centres.map(String));
  const points: Vec[] = [];
  const indexOf = (point: Vec): number => {
    const index = points.findIndex((old) => String(old) === String(point));
    return index >= 0 ? index : points.push(point) - 1;
  };
  const faces = centres.flatMap((centre) =>
    [0, 1, 2].flatMap((axis) =>
      [-1, 1].flatMap((side) => {
        // The first number goes along the axis, and the other two along the axes that follow it.
        const at = (...step: number[]): Vec =>
          add(
            centre,
            step.map((_, d) => step[(d - axis + 3) % 3]),
          );
        if (filled.has(String(at(2 * side, 0, 0)))) return [];
        return [[at(side, -1, -side), at(side, 1, -side), at(side, 1, side), at(side, -1, side)].map(indexOf)];
      }),
    ),
  );
  return {points, faces};
}

export const CUBE = blockCage([[0, 0, 0]]);

export const CAGES: Readonly<Record<string, Cage>> = {
  branch: blockCage([
    [0, 0, -1],
    [-2, 0, -1],
    [2, 0, -1],
    [0, 0, 1],
  ]),
  ring: blockCage([-2, 0, 2].flatMap((x) => [-2, 0, 2].flatMap((y) => (x === 0 && y === 0 ? [] : [[x, y, 0]])))),
  cube: {...CUBE, points: CUBE.points.map((point) => point.map((x) => 1.8 * x))},
};

/** A named cage, with its vertices moved to these points. */
export function movedCage(name: string, points: readonly Vec[]): Cage {
  const fits = Object.hasOwn(CAGES, name) && CAGES[name].points.length === points.length;
  if (!fits || points.some(({length}) => length !== 3))
    throw new ShapeError(t`these points do not fit the cage`, {code: "invalid-data"});
  return {points, faces: CAGES[name].faces};
}
