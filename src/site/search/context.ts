import {greatest} from "d3";
import {type Word, words} from "./words.js";

const SENTENCE_BREAK = /\n|(?<=[.?!])\s+|(?<=[。？！])/;
/** In characters: about two lines of a result, and how much of that may come before the first match. */
const LENGTH = 150;
const LEAD_IN = 50;
/** Anything shorter, such as "See Offsets.", is no context. */
const FEWEST_WORDS = 5;

function matches(text: string, matched: readonly string[]): Word[] {
  return words(text, true)
    .filter(({term}) => matched.includes(term))
    .sort((a, b) => a.start - b.start);
}

/** The first sentence that has the most of the matched words, cut to length around the first of them. */
export function contextLine(text: string, matched: readonly string[]): string {
  const variety = (sentence: string): number => new Set(matches(sentence, matched).map(({term}) => term)).size;
  const sentences = text.split(SENTENCE_BREAK).filter((sentence) => words(sentence).length >= FEWEST_WORDS);
  const sentence = greatest(sentences, variety) ?? text;
  if (sentence.length <= LENGTH) return sentence;
  const first = matches(sentence, matched)[0]?.start ?? 0;
  const all = words(sentence);
  const start = first > LEAD_IN ? (all.find(({start}) => start >= first - LEAD_IN)?.start ?? 0) : 0;
  const end = all.find(({end}) => end > start + LENGTH)?.start;
  return `${start > 0 ? "…" : ""}${sentence.slice(start, end).trim()}${end ? "…" : ""}`;
}

/** Cuts text into pieces, of which every second one is a match. */
export function splitAtMatches(text: string, matched: readonly string[]): string[] {
  const cuts = [0];
  for (const {start, end} of matches(text, matched)) {
    const last = cuts.length - 1;
    if (last > 0 && start <= cuts[last]) cuts[last] = Math.max(cuts[last], end);
    else cuts.push(start, end);
  }
  return cuts.map((cut, i) => text.slice(cut, cuts[i + 1]));
}
