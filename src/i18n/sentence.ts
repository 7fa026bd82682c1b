import {t} from "./t.js";

/** Ends a text with its language's full stop, unless it has one, or a question mark or the like. */
export function withFullStop(text: string): string {
  return /\p{Sentence_Terminal}$/u.test(text) ? text : t`${text}.`;
}

/**
 * An error's message as a sentence. A variable such as k stays as it is, and so does a first word among letters that have
 * no capitals, which is a name.
 */
export function sentence(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const text = message.replace(/^(?![b-z] )[a-z](?=[a-z]* (?!\p{Lo}))/u, (letter) => letter.toUpperCase());
  return withFullStop(text);
}
