/** The file of entries, beside an edition's home page. */
export const SEARCH_FILE = "search.json";

/** A section of a page: one search result. */
export interface SearchEntry {
  /** The page's name and, unless this is its opening, the heading's anchor: `weights#push-and-pull`. */
  readonly address: string;
  readonly pageTitle: string;
  readonly heading: string;
  /** `supplement` is all of the course that is not a lesson: exercises, notes, the glossary and the other pages. */
  readonly kind: "lesson" | "supplement" | "manual";
  /** Every name of each glossary term that is taught here. */
  readonly terms: readonly string[];
  /** Plain text, with a line for each paragraph. */
  readonly text: string;
}
