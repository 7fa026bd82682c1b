import {type Curve, curve} from "../../geometry/curve.js";
import {deBoor} from "../../geometry/de-boor.js";
import type {Vec} from "../../geometry/vector.js";

export interface StepState {
  readonly points: readonly Vec[];
  readonly degree: number;
  readonly u: number;
  /** How many steps have been taken. */
  readonly step: number;
}

/** One linear interpolation of de Boor's algorithm. It makes point j of level r from two points of the level before. */
export interface Step {
  readonly r: number;
  readonly j: number;
  readonly alpha: number;
  /** The indices of the two knots that α is measured between. */
  readonly interval: readonly [number, number];
  readonly parents: readonly Vec[];
  readonly point: Vec;
}

export interface Progress {
  readonly c: Curve;
  readonly u: number;
  readonly span: number;
  readonly steps: readonly Step[];
  /** The steps taken so far. The last is `current`; before any is taken, `current` is the one to come. */
  readonly done: readonly Step[];
  readonly current: Step;
}

/** De Boor's algorithm as a list of single steps, and how far the reader has come through it. */
export function deBoorSteps({points, degree, u, step}: StepState): Progress {
  const c = curve({degree, points});
  const {span, levels} = deBoor(c, u);
  const steps = levels.flatMap((level, r) =>
    level.alphas.map((alpha, i): Step => {
      const j = level.first + i;
      const parents = levels[r - 1].points.slice(i, i + 2);
      return {r, j, alpha, interval: [j, j + degree + 1 - r], parents, point: level.points[i]};
    }),
  );
  const done = steps.slice(0, step);
  return {c, u, span, steps, done, current: done.at(-1) ?? steps[0]};
}
