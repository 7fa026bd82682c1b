import type {Control} from "../../drawing/figure.js";
import {readPath, writePath} from "../../drawing/state-path.js";

export type ControlOf<State, Kind> = Extract<Control<State>, {kind: Kind}>;

/** The elements of one control. They last while the control does, and `update` keeps them current. */
export interface Widget<Spec> {
  readonly root: HTMLElement;
  update(spec: Spec): void;
}

type Field<State> = ControlOf<State, "slider" | "choice" | "toggle">;

export function fieldValue<State>(state: State, {key, derived}: Field<State>): unknown {
  return derived ? derived.get() : readPath(state, key);
}

/** The state after a field takes a value, with whatever else follows from that. */
export function edited<State>(state: State, field: Field<State>, value: unknown): State {
  const {key, also, derived} = field;
  if (fieldValue(state, field) === value) return state;
  if (derived) return {...state, ...derived.set(value as never)};
  const next = writePath(state, key, value);
  return {...next, ...also?.(next)};
}
