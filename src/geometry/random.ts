/** A repeatable stream of numbers in [low, high), from a 32-bit counter and an integer hash. */
export function seededRandom(seed: number): (low?: number, high?: number) => number {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return (low = 0, high = 1) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + ((high - low) * ((bits ^ (bits >>> 16)) >>> 0)) / 2 ** 32;
  };
}
