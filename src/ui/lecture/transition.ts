import type {AnyFigure, Control} from "../../drawing/figure.js";
import {canShow} from "../../drawing/linked-state.js";
import {readPath} from "../../drawing/state-path.js";

/** Long enough for a class to follow a move. */
const USUAL_SECONDS = 1.2;
/** A sweep of a slider is the lesson itself, and goes at its play button's pace, but keeps nobody waiting longer than this. */
const MOST_SECONDS = 3;

type Field = Extract<Control<object>, {key: string}>;

/** How a figure moves from one state to another. */
export interface Transition {
  readonly seconds: number;
  /** The state at a share of the way, from 0 to 1. */
  at(share: number): object;
}

function blendNumber(from: number, to: number, share: number, field: Field | undefined): number {
  if (field && field.kind !== "slider") return to;
  const value = field?.log && from > 0 && to > 0 ? from * (to / from) ** share : from + (to - from) * share;
  // A count takes its first step at once.
  return field?.step === 1 ? (to > from ? Math.ceil : Math.floor)(value) : value;
}

function blend(from: unknown, to: unknown, share: number, fields: readonly Field[], path: readonly string[]): unknown {
  if (from === to) return to;
  if (typeof from === "number" && typeof to === "number")
    return blendNumber(
      from,
      to,
      share,
      fields.find(({key}) => key === path.join(".")),
    );
  if (!from || !to || typeof from !== "object" || typeof to !== "object") return to;
  if (Object.keys(from).length !== Object.keys(to).length) return to;
  const entries = Object.entries(to).map(([key, value]) => [
    key,
    blend(readPath(from, key), value, share, fields, [...path, key]),
  ]);
  return Array.isArray(to) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Numbers move smoothly, and all else changes at once. Undefined if there is nothing between the two states to show. */
export function transition(figure: AnyFigure, from: object, to: object): Transition | undefined {
  const fields = (figure.controls?.(to) ?? []).flatMap((control) => (control && "key" in control ? control : []));
  const at = (share: number): object => blend(from, to, share, fields, []) as object;
  // An index that no control names would be blended too. At this share it is not whole, and the figure refuses it.
  const sample = at(1 / Math.PI);
  if (JSON.stringify(sample) === JSON.stringify(to) || !canShow(figure, sample)) return undefined;
  const sweeps = fields.map((field) => {
    if (field.kind !== "slider" || !field.play) return 0;
    const length = Math.abs(Number(readPath(to, field.key)) - Number(readPath(from, field.key)));
    return (field.play * length) / (field.max - field.min);
  });
  return {seconds: Math.min(MOST_SECONDS, Math.max(USUAL_SECONDS, ...sweeps)), at};
}
