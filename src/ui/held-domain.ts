export type Domain = readonly number[];

/** An axis that must grow takes this share more than it needs, so that it seldom moves under a drag. */
const HEADROOM = 0.35;

/**
 * A chart's domain during a gesture: the scale's own while all the values fit in it, and otherwise a wider one.
 * Undefined for a scale that is not a rising linear or logarithmic one.
 */
export function domainHolding(
  scale: {readonly type?: string | null; readonly domain?: Iterable<unknown>} | undefined,
  lists: readonly ArrayLike<unknown>[],
): Domain | undefined {
  const domain = scale?.domain as Domain;
  const log = scale?.type === "log";
  if (!(log || scale?.type === "linear") || !(domain[0] < domain[1])) return undefined;
  let [low, high] = domain;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i] as number;
      if (!Number.isFinite(value) || (log && value <= 0)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low === domain[0] && high === domain[1]) return domain;
  const beyond = (end: number, other: number): number =>
    log ? end * (end / other) ** HEADROOM : end + (end - other) * HEADROOM;
  return [low < domain[0] ? beyond(low, high) : low, high > domain[1] ? beyond(high, low) : high];
}
