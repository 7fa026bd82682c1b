import type {Slider} from "../../drawing/figure.js";
import {handle, line, path, pointHandles} from "../../drawing/marks.js";
import type {HandleMark, Marks, Stroke} from "../../drawing/scene.js";
import type {Curve} from "../../geometry/curve.js";
import {curvePoint} from "../../geometry/curve-evaluate.js";
import {nearestPoint} from "../../geometry/nearest.js";
import {clamp, linspace, type Vec} from "../../geometry/vector.js";

export const WINDOW = {x: [0, 10], y: [-0.2, 5.8]} as const;

/** How a curve looked before the change. */
export const BEFORE: Stroke = {tone: "grey", width: 1.5, dash: "dashed"};

export function weightSlider(key: string, index: number, min = 0.1, max = 10): Slider {
  return {kind: "slider", key, text: `$W_{${index}}$`, min, max, log: true, tone: "orange"};
}

/** The control polygon, with a handle on each point. */
export function polygon<State extends {points: readonly Vec[]}>(state: State, symbol?: string): Marks<State> {
  return [line(state.points), pointHandles(state, symbol)];
}

/** A curve over the dashed one that it was. */
export function beforeAndAfter(before: Curve, after: Curve): Marks {
  return [path(before, BEFORE), path(after)];
}

/** A curve's points at equal steps of the parameter. */
export function steps(c: Curve, from: number, to: number, count: number): Vec[] {
  return linspace(from, to, count).map((u) => curvePoint(c, u));
}

/** A handle that rides a curve and sets `u`, within a range. */
export function rider(c: Curve, u: number, [low, high]: readonly number[], label: string): HandleMark<{u: number}> {
  return handle({
    id: "u",
    at: curvePoint(c, u),
    label,
    tone: "orange",
    move: (to) => ({u: clamp(nearestPoint(c, to).u, low, high)}),
    step: (direction) => ({u: clamp(u + (direction * (high - low)) / 50, low, high)}),
  });
}
