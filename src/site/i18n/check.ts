// All that can be wrong with an edition's catalogues. The command prints it, and a test fails on it.

import {GLOSSARY} from "../glossary/entries.js";
import {findTerms} from "../glossary/find-terms.js";
import {cataloguePath, type Entry, isFuzzy} from "./catalogue.js";
import {markupProblems, proseOf} from "./check-markup.js";
import type {Edition} from "./editions.js";
import type {Message} from "./extract.js";

export interface Problem {
  readonly file: string;
  readonly english: string;
  readonly problem: string;
}

/** By a glossary entry's id: the edition's term, and then its other forms. */
function termsOf(edition: Edition, glossary?: ReadonlyMap<string, Entry>): Map<string, string[]> {
  return new Map(
    GLOSSARY.map(({id, term}) => [id, [glossary?.get(term)?.msgstr[0] ?? "", ...(edition.termForms?.[id] ?? [])]]),
  );
}

/** A translator's comment such as "Not the term: knot, tangent" says that a word has another sense here, or needs no saying. */
function termProblems({msgid, msgstr, comments}: Entry, terms: ReadonlyMap<string, string[]>): string[] {
  const excused = /Not the term: (.*)/.exec(comments?.translator ?? "")?.[1].split(/, */) ?? [];
  const used = new Set(findTerms(proseOf(msgid, "x")).map(({entry}) => entry.id));
  const translation = proseOf(msgstr[0], "x");
  return [...used]
    .filter((id) => !excused.includes(id) && !terms.get(id)?.some((form) => translation.includes(form)))
    .map((id) => `the glossary has ${terms.get(id)?.[0]} for the term "${id}"`);
}

function styleProblems(translation: string, {styleRules = []}: Edition): string[] {
  const prose = proseOf(translation, "x");
  return styleRules.flatMap(({pattern, advice}) => {
    const found = new RegExp(pattern, "u").exec(prose);
    return found ? `${advice}: "${found[0]}"` : [];
  });
}

export function catalogueProblems(
  edition: Edition,
  messages: ReadonlyMap<string, ReadonlyMap<string, Message>>,
  catalogues: ReadonlyMap<string, ReadonlyMap<string, Entry>>,
): Problem[] {
  const terms = termsOf(edition, catalogues.get("glossary"));
  function entryProblems(entry: Entry | undefined, message: Message | undefined): string[] {
    if (!message) return ["the English no longer has this text"];
    if (!entry?.msgstr[0]) return ["it has no translation"];
    if (isFuzzy(entry)) return ["its English has changed since it was translated"];
    const [translation] = entry.msgstr;
    return [
      ...markupProblems(entry.msgid, translation),
      ...termProblems(entry, terms),
      ...styleProblems(translation, edition),
    ];
  }
  return [...new Set([...messages.keys(), ...catalogues.keys()])].flatMap((name) => {
    const [wanted, entries] = [messages.get(name), catalogues.get(name)];
    return [...new Set([...(wanted?.keys() ?? []), ...(entries?.keys() ?? [])])].flatMap((english) =>
      entryProblems(entries?.get(english), wanted?.get(english)).map((problem) => ({
        file: cataloguePath(edition, name),
        english,
        problem,
      })),
    );
  });
}
