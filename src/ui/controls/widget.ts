import type {Control} from "../../drawing/figure.js";
import {readPath, writePath} from "../state-path.js";

export type ControlOf<State, Kind> = Extract<Control<State>, {kind: Kind}>;

/** The elements of one control. They last while the control does, and `update` keeps them current. */
export interface Widget<Spec> {
  readonly root: HTMLElement;
  update(spec: Spec): void;
}

/** The state after a field takes a value, with whatever else follows from that. */
export function edited<State>(
  state: State,
  {key, also}: ControlOf<State, "slider" | "choice" | "toggle">,
  value: unknown,
): State {
  if (readPath(state, key) === value) return state;
  const next = writePath(state, key, value);
  return {...next, ...also?.(next)};
}
