import {dots, handle, label, line} from "../../drawing/marks.js";
import {seriesTone} from "../../drawing/palette.js";
import type {HandleMark, Marks} from "../../drawing/scene.js";
import {clamp, linspace, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";

/** The radius in pixels of the disc for a basis function of value 1. */
const FULL_DISC = 48;

function cursorHandle(u: number): HandleMark<{u: number}> {
  const set = (value: number) => ({u: clamp(value, 0, 1)});
  return handle({
    id: "cursor",
    at: [u, 1],
    name: t`the parameter $u$`,
    tone: "orange",
    move: ([x]) => set(x),
    step: (direction) => set(u + direction / 50),
    typed: {value: u, set},
  });
}

/** The graphs of some basis functions on [0, 1], each named at its peak, with a cursor at u. */
export function basisGraph(
  basisAt: (u: number) => number[],
  name: (i: number) => string,
  u: number,
): Marks<{u: number}> {
  // Knots snap to twentieths, so these samples hit every corner.
  const samples = linspace(0, 1, 161).map((at) => ({at, values: basisAt(at)}));
  const graphs = basisAt(u).map((value, i) => {
    const tone = seriesTone(i);
    const graph = samples.map(({at, values}) => [at, values[i]]);
    const support = graph.filter((_, j) => [j - 1, j, j + 1].some((near) => graph[near]?.[1] > 0));
    const peak = graph.reduce((best, next) => (next[1] > best[1] ? next : best));
    const above = peak[0] === 0 ? "ne" : peak[0] === 1 ? "nw" : "n";
    // A peak that lies under another graph has no room above it, so its label finds a place.
    const side = Math.max(...basisAt(peak[0])) > peak[1] ? undefined : above;
    return [
      line(support, {tone, width: 2}),
      label(peak, name(i), {tone, side}),
      value > 0 && dots([[u, value]], {tone}),
    ];
  });
  const cursor = [0, 1].map((y) => [u, y]);
  return [line(cursor, {tone: "orange", dash: "dotted"}), graphs, cursorHandle(u)];
}

/** A disc behind each control point, with an area in proportion to the value of its basis function. */
export function basisDiscs(points: readonly Vec[], values: readonly number[]): Marks {
  return points.map((at, i) => dots([at], {tone: seriesTone(i), size: FULL_DISC * Math.sqrt(values[i]), opacity: 0.3}));
}
