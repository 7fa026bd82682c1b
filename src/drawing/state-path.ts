/** The value under a key such as `k` or `weights.1`. */
export function readPath(state: unknown, key: string): unknown {
  return key.split(".").reduce((value, part) => (value as Record<string, unknown> | undefined)?.[part], state);
}

/** A copy of a state with another value under a key. */
export function writePath<State>(state: State, key: string, value: unknown): State {
  const [first, ...rest] = key.split(".");
  const changed = rest.length === 0 ? value : writePath(readPath(state, first), rest.join("."), value);
  return Object.assign(Array.isArray(state) ? [...state] : {...(state as object)}, {[first]: changed}) as State;
}
