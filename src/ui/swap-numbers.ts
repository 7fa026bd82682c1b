// Under a drag, a formula mostly keeps its form and changes its numbers. Swapping those is far quicker than setting it anew.

const NUMBER = /(\d+(?:\.\d+)?)/;
/** KaTeX writes each number twice: for the eye, and in MathML. */
const COPIES = 2;

function textNodes(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found: Text[] = [];
  while (walker.nextNode()) found.push(walker.currentNode as Text);
  return found;
}

/** What each number becomes and how often it stands, if numbers are all that differ and equal ones stay equal. */
function replacements(before: string, after: string): Map<string, {to: string; count: number}> | undefined {
  const [old, next] = [before.split(NUMBER), after.split(NUMBER)];
  if (old.length !== next.length) return undefined;
  const found = new Map<string, {to: string; count: number}>();
  for (const [i, part] of old.entries()) {
    const {to, count} = found.get(part) ?? {to: next[i], count: 0};
    // An unbraced script, or a command's argument, takes one digit only.
    const lengthMatters = i % 2 === 1 && /([\^_]|\\[a-zA-Z]+)\s*$/.test(old[i - 1]);
    if (to !== next[i] || (to !== part && (i % 2 === 0 || lengthMatters))) return undefined;
    if (i % 2 === 1) found.set(part, {to, count: count + 1});
  }
  return new Map([...found].filter(([from, {to}]) => from !== to));
}

/** Turns KaTeX's rendering of `before` into that of `after` and returns true, or leaves it alone if that is not certain. */
export function swapNumbers(rendering: Element, before: string, after: string): boolean {
  const changes = replacements(before, after);
  if (!changes) return false;
  const texts = textNodes(rendering);
  const swaps = [...changes].map(([from, change]) => ({...change, places: texts.filter(({data}) => data === from)}));
  if (swaps.some(({places, count}) => places.length !== COPIES * count)) return false;
  const source = texts.find(({parentElement}) => parentElement?.localName === "annotation");
  if (source) source.data = after;
  for (const {places, to} of swaps) for (const place of places) place.data = to;
  return true;
}
