/** Whether a character is in a CSS `unicode-range`, such as "U+2014,U+3000-303f". */
export function rangeTest(range: string): (character: string) => boolean {
  const pattern = new RegExp(`[${range.replace(/(?:,?U\+)?([\da-f]+)/gi, "\\u{$1}")}]`, "u");
  return (character) => pattern.test(character);
}
