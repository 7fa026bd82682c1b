// A message is a whole text, with %1, %2 and so on where the program puts values. Poedit knows this as Qt's format.

/** Prose in a page is Markdown. Text in code may hold formulas, and in places Markdown too. */
export type MessageKind = "markdown" | "text" | "comment";

/** Gives a message in the edition's language. */
export type Translate = (english: string, kind: MessageKind) => string;

export const PLACEHOLDER = /%([1-9]\d?)(?!\d)/g;
export const FORMULA = /\$\$[^$]+\$\$|\$(?:\\.|[^$\\])+\$/g;
export const TEXT_IN_FORMULA = /(?<=\\text(?:rm|it|bf)?\{)[^{}]*(?=\})/g;

export function withPlaceholders(pieces: readonly string[]): string {
  return pieces.reduce((message, piece, i) => `${message}%${i}${piece}`);
}

/** Puts each expression, as `${…}`, in its placeholder's place. */
export function withExpressions(message: string, expressions: readonly string[]): string {
  return message.replace(PLACEHOLDER, (match, n) => (n <= expressions.length ? `\${${expressions[n - 1]}}` : match));
}

/** Whether there is anything to translate, beside formulas, code and markup. */
export function hasWords(message: string): boolean {
  const prose = message
    .replace(/`[^`]*`|<[^>]*>/g, "")
    .replace(FORMULA, (tex) => tex.match(TEXT_IN_FORMULA)?.join() ?? "");
  return /\p{L}/u.test(prose);
}
