/** Whether a character is in a CSS `unicode-range`, such as "U+2014,U+3000-303f". */
export function rangeTest(range: string): (character: string) => boolean {
  const pattern = new RegExp(`[${range.replace(/(?:,?U\+)?([\da-f]+)/gi, "\\u{$1}")}]`, "u");
  return (character) => pattern.test(character);
}

/** Code points as a `unicode-range`, with each run of neighbours written by its ends. */
export function unicodeRange(codes: readonly number[]): string {
  const runs: number[][] = [];
  for (const code of codes.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.at(-1) === code - 1) last[1] = code;
    else runs.push([code]);
  }
  return runs.map((ends) => `U+${ends.map((code) => code.toString(16)).join("-")}`).join(",");
}
