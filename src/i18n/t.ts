/**
 * Marks a whole sentence or label that readers see. It returns the English, as an untagged template would.
 * The build of another edition puts that language's text in its place, so no catalogue is loaded at run time.
 */
export function t(strings: readonly string[], ...values: readonly (string | number)[]): string {
  let text = strings[0];
  for (let i = 0; i < values.length; i++) text += values[i] + strings[i + 1];
  return text;
}
