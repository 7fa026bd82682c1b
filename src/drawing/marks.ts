import type {Curve} from "../geometry/curve.js";
import {addScaled, linspace, type Vec} from "../geometry/vector.js";
import {t} from "../i18n/t.js";
import {replaced} from "./figure.js";
import type {Tone} from "./palette.js";
import type {
  CurvesMark,
  Dot,
  DotsMark,
  HandleMark,
  Labelled,
  LabelMark,
  LinesMark,
  Mark,
  Marks,
  Stroke,
} from "./scene.js";

/** A polyline: thin and grey unless told otherwise. */
export function line(points: readonly Vec[], style: Stroke = {}): LinesMark {
  return {kind: "lines", runs: [points], ...style};
}

export function lines(runs: readonly (readonly Vec[])[], style: Stroke = {}): LinesMark {
  return {kind: "lines", runs, ...style};
}

/** One curve or several: bold and blue unless told otherwise. */
export function path(curves: Curve | readonly Curve[], style: Stroke = {}): CurvesMark {
  return {kind: "curves", curves: "degree" in curves ? [curves] : curves, ...style};
}

/** The track of any parametric function. */
export function trace(
  at: (t: number) => Vec,
  [from, to]: readonly number[],
  style: Stroke = {},
  count = 161,
): LinesMark {
  return line(
    linspace(from, to, count).map((t) => at(t)),
    {tone: "blue", width: 2.5, ...style},
  );
}

export function circle(center: Vec, radius: number, style: Stroke = {}): LinesMark {
  const at = (angle: number): Vec => [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
  return line(linspace(0, 2 * Math.PI, 121).map(at), style);
}

export function arrow(from: Vec, to: Vec, style: Stroke = {}): LinesMark {
  return line([from, to], {width: 2, arrow: true, ...style});
}

export function dots(points: readonly Vec[], style: Dot = {}): DotsMark {
  return {kind: "dots", points, ...style};
}

export function label(at: Vec, text: string, style: Omit<LabelMark, "kind" | "at" | "label"> = {}): LabelMark {
  return {kind: "label", at, label: text, ...style};
}

/** A dot, with a label in its tone. */
export function point(at: Vec, {label: text, side, ...style}: Dot & Labelled = {}): Marks {
  return [dots([at], style), text !== undefined && label(at, text, {side, tone: style.tone})];
}

export function handle<State>(spec: Omit<HandleMark<State>, "kind">): HandleMark<State> {
  return {kind: "handle", ...spec};
}

/** What a screen reader calls a handle, as prose. */
export function handleName<State>({name, label, id}: HandleMark<State>): string {
  return name ?? (label ? `$${label}$` : id);
}

/** A handle for each of `state.points`, labelled with a symbol and its index. */
export function pointHandles<State extends {points: readonly Vec[]}>(
  {points}: State,
  symbol: string | undefined,
  style: (index: number) => Partial<HandleMark<State>> = () => ({}),
): HandleMark<State>[] {
  return points.map((at, i) =>
    handle<State>({
      id: `point-${i}`,
      at,
      ...(symbol ? {label: `${symbol}_{${i}}`} : {name: t`control point ${i}`}),
      move: (to) => ({points: replaced(points, i, to)}) as unknown as Partial<State>,
      ...style(i),
    }),
  );
}

/** Three labelled arrows that show which way a 3D panel faces. */
export function triad(origin: Vec, length: number, tone: Tone = "grey"): Marks {
  return ["x", "y", "z"].map((name, i) => {
    const tip = addScaled(origin, replaced([0, 0, 0], i, 1), length);
    return [arrow(origin, tip, {tone, width: 1}), label(tip, name, {tone, size: 14, gap: 3})];
  });
}

export function flattenMarks<State>(marks: Marks<State>, flat: Mark<State>[] = []): Mark<State>[] {
  if (marks && "kind" in marks) flat.push(marks);
  else if (marks) for (const inner of marks) flattenMarks(inner, flat);
  return flat;
}
