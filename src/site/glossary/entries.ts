import glossary from "../../../data/glossary.json" with {type: "json"};

export interface GlossaryEntry {
  /** Its anchor on the glossary page. */
  readonly id: string;
  readonly term: string;
  /** Other ways in which a chapter may write it. Plurals in -s and -es need no listing. */
  readonly forms?: readonly string[];
  /** For a word with an everyday sense too: it counts as the term only in bold, or inside one of these phrases. */
  readonly onlyIn?: readonly string[];
  /** The term in the language of the edition that is being built, if that is not English. */
  readonly translation?: string;
  readonly chinese: readonly string[];
  /** Prose, with the math that a figure's label can hold between dollar signs. */
  readonly definition: string;
  /** The page that teaches it, and the anchor there. */
  readonly taught: string;
}

/** In alphabetical order. */
export const GLOSSARY: readonly GlossaryEntry[] = Object.entries(glossary)
  .map(([id, entry]) => ({id, ...entry}))
  .sort((a, b) => a.term.localeCompare(b.term, "en", {ignorePunctuation: true}));
