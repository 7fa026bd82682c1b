import {sort} from "d3";
import MiniSearch, {type SearchOptions} from "minisearch";
import type {SearchEntry} from "./entry.js";
import {words} from "./words.js";

export interface Hit {
  readonly entry: SearchEntry;
  /** The words of the entry that the query matched, as `words` gives them. */
  readonly matched: readonly string[];
}

/** What a question is wrapped in. Left in, "what is a knot" would find the heading "What a repeated knot costs". */
const STOP_WORDS = new Set(
  words("a an and are can do does for how i in is it my of on the to what when why with").map(({term}) => term),
);

const FIELD_BOOST = {heading: 3, terms: 2, text: 1, pageTitle: 0.5};
const KIND_BOOST = {lesson: 1, supplement: 0.2, manual: 1};

const ANY_WORD: SearchOptions = {combineWith: "OR"};
/** Tried in turn, until one finds something: every word, then with slips of typing, then any word. */
const ATTEMPTS: SearchOptions[] = [
  {combineWith: "AND"},
  {combineWith: "AND", fuzzy: (term) => (term.length > 4 ? 0.25 : false), maxFuzzy: 2},
  ANY_WORD,
];

function keywords(text: string, parts = false): string[] {
  const all = words(text, parts).map(({term}) => term);
  const telling = all.filter((term) => !STOP_WORDS.has(term));
  return telling.length > 0 ? telling : all;
}

/** A name as one word, so that "cross-ratio", "cross ratio" and "crossratio" are the same. */
function joined(name: string): string {
  return keywords(name).join("");
}

/** What comes before any score. The glossary knows where a term is taught, which no count of words can tell. */
function tier({kind, terms, address, heading}: SearchEntry, name: string): number {
  if (kind === "manual") return 4;
  if (terms.some((term) => joined(term) === name)) return 0;
  if (joined(heading) === name && (kind === "lesson" || !address.includes("#"))) return 1;
  return terms.some((term) => joined(term).startsWith(name)) ? 2 : 3;
}

/** Indexes the entries, which are in the order of reading, and returns the search: the course's sections, best first, and then the manual's. */
export function createSearch(entries: readonly SearchEntry[]): (query: string) => Hit[] {
  const index = new MiniSearch({fields: Object.keys(FIELD_BOOST), tokenize: (text) => keywords(text, true)});
  index.addAll(
    entries.map((entry, id) => {
      const terms = entry.terms.flatMap((name) => [...keywords(name, true), joined(name)]);
      return {...entry, id, terms: [...new Set(terms)].join(" ")};
    }),
  );
  return (query) => {
    const options: SearchOptions = {
      tokenize: (text) => keywords(text),
      // The last word may be half typed.
      prefix: (term, i, all) => i === all.length - 1 && term.length > 1,
      boost: FIELD_BOOST,
      boostDocument: (id) => KIND_BOOST[entries[id].kind],
    };
    const find = (attempt: SearchOptions): Hit[] =>
      index
        .search(query.normalize("NFKC"), {...options, ...attempt})
        .map(({id, terms}) => ({entry: entries[id], matched: terms}));
    const hits = ATTEMPTS.reduce((found: Hit[], attempt) => (found.length > 0 ? found : find(attempt)), []);
    const name = joined(query);
    // One extra word, as in "convex hull property", must not lose the lesson on the phrase that the query holds.
    const teachesPhrase = ({entry}: Hit): boolean =>
      entry.terms.some((term) => keywords(term).length > 1 && name.includes(joined(term)));
    if (!hits.some(({entry}) => entry.kind === "lesson")) hits.unshift(...find(ANY_WORD).filter(teachesPhrase));
    // "Bézier" begins several terms, and the one that the course teaches first is the most basic.
    const place = ({entry}: Hit): number => (tier(entry, name) < 3 ? entries.indexOf(entry) : 0);
    return sort(hits, ({entry}) => tier(entry, name), place);
  };
}
