import {greatest} from "d3";
import {type Entry, isFuzzy} from "./catalogue.js";
import type {Message} from "./extract.js";

/** A changed text inherits the translation of an old one that shares at least this much of its words. */
const MIN_SIMILARITY = 0.5;

/** Dice's coefficient of the two sets of words. */
function similarity(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => new Set(text.toLowerCase().match(/[\p{L}\d]+/gu)));
  return (2 * [...first].filter((word) => second.has(word)).length) / (first.size + second.size || 1);
}

/**
 * A catalogue's entries for today's messages, as gettext's msgmerge would make them. A text that has moved here from
 * another catalogue, or has changed a little, keeps its translation, marked fuzzy for a translator to confirm.
 */
export function mergeEntries(
  messages: ReadonlyMap<string, Message>,
  own: ReadonlyMap<string, Entry>,
  unused: readonly Entry[],
): Entry[] {
  return [...messages].map(([msgid, {kind, files}]) => {
    const same = own.get(msgid);
    const nearest = same?.msgstr[0] ? undefined : greatest(unused, (entry) => similarity(entry.msgid, msgid));
    const earlier = nearest && similarity(nearest.msgid, msgid) >= MIN_SIMILARITY ? nearest : undefined;
    const flags = [(earlier || (same && isFuzzy(same))) && "fuzzy", /%[1-9]/.test(msgid) && "qt-format"];
    const comments = {
      translator: (earlier ?? same)?.comments?.translator,
      extracted: kind === "comment" ? "A comment in code" : undefined,
      reference: [...files].join("\n"),
      flag: flags.filter(Boolean).join(", "),
      previous: earlier
        ? `msgid ${JSON.stringify(earlier.msgid)}`
        : same && isFuzzy(same)
          ? same.comments?.previous
          : undefined,
    };
    return {msgid, msgstr: (earlier ?? same)?.msgstr ?? [""], comments};
  });
}
