// Graphs of functions of u on [0, 1].

import {handle, label, line, lines, trace} from "../../drawing/marks.js";
import {seriesTone} from "../../drawing/palette.js";
import type {HandleMark, Marks, Panel, Stroke} from "../../drawing/scene.js";
import {BEFORE} from "../../drawing/shapes/curve-marks.js";
import {mobiusInverse} from "../../geometry/rb/mobius.js";
import {rbBasis} from "../../geometry/rb/rb-curve.js";
import {clamp, linspace, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** A line that leads the eye from one value to another. */
export const GUIDE: Stroke = {tone: "green", dash: "dotted", width: 1.5};

/** The dashed graph of f(u) = u. */
export const IDENTITY_GRAPH = line(
  [
    [0, 0],
    [1, 1],
  ],
  BEFORE,
);

export function graph(y: (u: number) => number, style?: Stroke): Marks {
  return trace((u) => [u, y(u)], [0, 1], style, 121);
}

/** The graphs of a family of functions on [0, 1], one run each, from a single sweep. */
export function graphRuns(family: (u: number) => readonly number[], parameters = linspace(0, 1, 121)): Vec[][] {
  const rows = parameters.map((u) => family(u));
  return rows[0].map((_, i) => rows.map((row, j) => [parameters[j], row[i]]));
}

export function series(runs: readonly Vec[][]): Marks {
  return runs.map((run, i) => lines([run], {tone: seriesTone(i), width: 2.5}));
}

/** The RB functions, each named at its peak. */
export function rbGraphs(n: number, k: number, name = (i: number) => `R_{${i},${n}}`): Marks {
  // Half the samples follow f, so that the graphs stay smooth where k crowds them against one end.
  const even = linspace(0, 1, 61);
  const parameters = [...even, ...even.map((t) => mobiusInverse(k, t))].sort((a, b) => a - b);
  const runs = graphRuns((u) => rbBasis(n, k, u), parameters);
  const names = runs.map((_, i) => {
    const peak = mobiusInverse(k, i / n);
    const side = i === 0 ? "ne" : i === n ? "nw" : "n";
    return label([peak, rbBasis(n, k, peak)[i]], name(i), {tone: seriesTone(i), side});
  });
  return [series(runs), names];
}

export function graphPanel<State>(y: string, aspect: number, marks: Marks<State>): Panel<State> {
  return {x: [0, 1], y: [0, 1.15], aspect, axes: {x: "u", y}, marks};
}

/** The parameter, dragged along the foot of a graph. */
export function parameterHandle<State extends {u: number}>({u}: State): HandleMark<State> {
  const set = (to: number) => ({u: clamp(to, 0, 1)}) as Partial<State>;
  return handle<State>({
    id: "u",
    name: t`the parameter u`,
    at: [u, 0],
    tone: "orange",
    move: ([x]) => set(x),
    step: (direction) => set(u + direction / 100),
  });
}
