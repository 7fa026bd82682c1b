export interface Word {
  /** What is compared: without case, accents or a plural ending. */
  readonly term: string;
  readonly start: number;
  readonly end: number;
}

/** Scripts that put no space between words. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const WORD = new RegExp(
  String.raw`([${UNSPACED}]+)|\bb[\s\p{Pd}]*(spl\w*)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+(?:['’]s\b)?`,
  "giu",
);

/** Every edition is searched for English terms, so these rules apply in all of them. */
const ENGLISH_FORMS: [RegExp, string][] = [
  [/['’]s$/, ""],
  [/(?<=..)ies$/, "y"],
  [/(?<=ch|sh|ss)es$/, ""],
  [/(?<=..[^su])s$/, ""],
  [/(?<=...)iz(?=[aei])/, "is"],
  [/meteris/, "metris"],
  [/^center$/, "centre"],
];

function fold(word: string): string {
  const plain = word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return ENGLISH_FORMS.reduce((term, [form, replacement]) => term.replace(form, replacement), plain);
}

function slices(run: string, start: number, length: number): Word[] {
  return Array.from({length: run.length - length + 1}, (_, i) => ({
    term: run.slice(i, i + length),
    start: start + i,
    end: start + i + length,
  }));
}

/**
 * Splits text into words. A script without spaces gives its overlapping pairs of characters, which needs no dictionary.
 * With `parts`, what a shorter query should find is added: single characters, and the "spline" of "B-spline".
 */
export function words(text: string, parts = false): Word[] {
  return [...text.matchAll(WORD)].flatMap(({0: word, 1: run, 2: spline, index: start}) => {
    if (run) return [...slices(run, start, 2), ...(parts || run.length === 1 ? slices(run, start, 1) : [])];
    const forms = spline ? [`b${spline}`, ...(parts ? [spline] : [])] : [word];
    return forms.map((form) => ({term: fold(form), start, end: start + word.length}));
  });
}
