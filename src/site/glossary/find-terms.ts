import {GLOSSARY, type GlossaryEntry} from "./entries.js";

export interface TermUse {
  readonly entry: GlossaryEntry;
  readonly start: number;
  readonly end: number;
}

/** Evens out capitals and apostrophes, and keeps every character in its place. */
function normalised(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll("'", "’");
}

const ENTRY_OF_FORM = new Map(
  GLOSSARY.flatMap((entry) => {
    const forms = entry.translation ? [entry.translation] : [entry.term, ...(entry.forms ?? [])];
    return forms.map((form) => [normalised(form), entry]);
  }),
);

/** A letter that continues a word. Chinese characters do not, since Chinese puts no spaces between its words. */
const WORD_PART = "(?!\\p{Script=Han})[\\p{L}-]";

/** Whole words only, so "uniform" is not found in "non-uniform"; and the longest first, so "knot" is not found in "knot vector". */
const ANY_FORM = new RegExp(
  `(?<!${WORD_PART})(${[...ENTRY_OF_FORM.keys()].sort((a, b) => b.length - a.length).join("|")})(?:e?s)?(?!${WORD_PART})`,
  "gu",
);

/** Whether the form at `start` is part of the phrase, which must begin at the start of a word. */
function liesIn(phrase: string, form: string, text: string, start: number): boolean {
  const from = start - phrase.indexOf(form);
  return phrase.includes(form) && from >= 0 && text.startsWith(phrase, from) && !/\p{L}/u.test(text[from - 1] ?? "");
}

/** Every use of a glossary term in a stretch of plain text, in order. */
export function findTerms(written: string, bold = false): TermUse[] {
  const text = normalised(written);
  return [...text.matchAll(ANY_FORM)].flatMap(({0: word, 1: form, index: start}) => {
    const entry = ENTRY_OF_FORM.get(form) as GlossaryEntry;
    const technical =
      (!entry.onlyIn && form.length > 1) ||
      (bold && word === text) ||
      entry.onlyIn?.some((phrase) => liesIn(normalised(phrase), form, text, start));
    return technical ? {entry, start, end: start + word.length} : [];
  });
}
