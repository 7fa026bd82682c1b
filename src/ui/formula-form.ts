// Under a drag, a formula keeps its form and changes its numbers. KaTeX's digits are all of one size, and so are
// its plus and minus, so a form is set once with placeholders, and the numbers are written into that.

/** A number with any sign before it. Not one that TeX reads digit by digit, such as a script or its base, or a length. */
const NUMBER =
  /(?:(?<![\^_]\s*)([-+−])(\s*))?(?<![\^_]\s*|[\w.#])(\d+(?:\.\d+)?)(?![\d.]*(?:\s*[\^_']|pt|e[mx]|mu|\.)|\d)/g;
const PLACEHOLDER = /90817(\d{3})/g;
const placeholder = (index: number): string => `90817${String(index).padStart(3, "0")}`;

export interface Filling {
  /** The TeX, with a placeholder for each number and a plus for each of their signs. */
  readonly form: string;
  readonly numbers: readonly {readonly digits: string; readonly sign?: string}[];
}

export function splitNumbers(tex: string): Filling {
  const numbers: Filling["numbers"][number][] = [];
  const form = tex.replace(NUMBER, (_, sign: string | undefined, space: string, digits: string) => {
    numbers.push({digits, sign: sign?.replace("-", "−")});
    return `${sign ? `+${space}` : ""}${placeholder(numbers.length - 1)}`;
  });
  return {form, numbers};
}

/** A text of the set form that depends on the numbers. */
export interface Blank {
  /** Its place among the texts. */
  readonly index: number;
  text(numbers: Filling["numbers"]): string;
}

export function textNodes(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found: Text[] = [];
  while (walker.nextNode()) found.push(walker.currentNode as Text);
  return found;
}

/** Where the numbers go in a set form, or undefined unless each shows whole, once, and after its own sign. */
export function findBlanks(rendering: Element, {numbers}: Filling): Blank[] | undefined {
  const texts = textNodes(rendering).map(({data}) => data);
  const blanks: Blank[] = [];
  const found: number[] = [];
  for (const [index, text] of texts.entries()) {
    const inside = [...text.matchAll(PLACEHOLDER)];
    if (inside.length === 0) continue;
    blanks.push({index, text: (filling) => text.replace(PLACEHOLDER, (_, i) => filling[Number(i)].digits)});
    for (const {1: digits, index: at} of inside) {
      const i = Number(digits);
      found.push(i);
      if (!numbers[i]?.sign) continue;
      if (at > 0 || texts[index - 1] !== "+") return undefined;
      blanks.push({index: index - 1, text: (filling) => filling[i].sign ?? "+"});
    }
  }
  found.sort((a, b) => a - b);
  return found.length === numbers.length && found.every((number, i) => number === i) ? blanks : undefined;
}
