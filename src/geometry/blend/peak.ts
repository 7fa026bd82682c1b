export interface Peak {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Golden-section search. Each step shrinks the bracket to 0.618 of its width. */
function climb(f: (x: number) => number, from: number, to: number, steps: number): Peak {
  const probe = (start: number, end: number): Peak => {
    const at = start + GOLDEN * (end - start);
    return {at, value: f(at)};
  };
  let [low, high] = [from, to];
  let [left, right] = [probe(high, low), probe(low, high)];
  for (let step = 0; step < steps; step++) {
    if (left.value > right.value) [high, right, left] = [right.at, left, probe(right.at, low)];
    else [low, left, right] = [left.at, right, probe(left.at, high)];
  }
  return left.value > right.value ? left : right;
}

/** The local maxima of f, highest first. The samples must be close enough that each maximum shows among them. */
export function peaks(f: (x: number) => number, samples: readonly number[], steps = 24): Peak[] {
  const values = samples.map((x) => f(x));
  const last = samples.length - 1;
  const highest = Math.max(...values);
  // Rounding makes many false peaks on a level stretch.
  const noise = 1e-12 * Math.abs(highest);
  return values
    .flatMap((value, i) => {
      const rises = i === 0 || value > values[i - 1] + noise || i === values.indexOf(highest);
      if (!rises || (i < last && value < values[i + 1] - noise)) return [];
      const found = climb(f, samples[Math.max(0, i - 1)], samples[Math.min(last, i + 1)], steps);
      return found.value > value ? found : {at: samples[i], value};
    })
    .sort((a, b) => b.value - a.value);
}
