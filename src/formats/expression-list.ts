// Reads a typed list or point: (1/3, 2) or 0 0,5 1 or [0,5; 2].

import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";
import {parseNumber, plainSpelling} from "./expression.js";

/** A space between the end of one number and the start of the next. So 1 -2 is two numbers, and 1 - 2 is one. */
const SPACE_BETWEEN = /(?<=[\d)°]|\d\.|pi|\be)\s+(?=[-+]?[\d.(√a-z])/g;
const DECIMAL_COMMA = /(?<=\d),(?=\d)/;
const OTHER_COMMA = /(?<!\d),|,(?!\d)/;

/** A text of the same length, with all that is inside round brackets blanked out, since no separator lies there. */
function outsideBrackets(text: string): string {
  let depth = 0;
  return text.replace(/./gs, (character) => {
    if (character === ")") depth--;
    const shown = depth > 0 ? "_" : character;
    if (character === "(") depth++;
    return shown;
  });
}

function withoutOuterBrackets(text: string): string {
  return /^(\[.*\]|\{.*\}|\(_*\))$/s.test(outsideBrackets(text)) ? text.slice(1, -1).trim() : text;
}

function split(text: string, comma: RegExp): string[] {
  const separators = new RegExp(`;|${comma.source}|${SPACE_BETWEEN.source}`, "g");
  const cuts = Array.from(outsideBrackets(text).matchAll(separators), ({index}) => index);
  return [-1, ...cuts].map((cut, i) => text.slice(cut + 1, cuts[i]));
}

/** The ways to cut a list into its items: two, if its commas could be separators or decimal marks. */
function readings(text: string): string[][] {
  const top = outsideBrackets(text);
  const [separated, decimal] = [split(text, /,/), split(text, OTHER_COMMA)];
  if (!DECIMAL_COMMA.test(top)) return [separated];
  // Where semicolons or spaces do the separating, a comma is a decimal mark.
  if (decimal.length > 1 && !OTHER_COMMA.test(top)) return [decimal];
  return top.includes(".") || /\d,\d+,\d/.test(top) ? [separated] : [separated, decimal];
}

/**
 * The numbers in a typed list, each as `parseNumber` reads it. Commas, semicolons or spaces separate them, and brackets
 * may surround them. Give `count` for a point: it is checked, and it settles whether (1,5) is two numbers or one.
 */
export function parseNumberList(text: string, count?: number): number[] {
  const plain = plainSpelling(text);
  if (plain.split("(").length !== plain.split(")").length) {
    throw new ShapeError(t`a bracket is missing`, {code: "invalid-expression"});
  }
  const all = readings(withoutOuterBrackets(plain).replace(/[,;]$/, ""));
  const fitting = all.filter((items) => count === undefined || items.length === count);
  if (fitting.length > 1)
    throw new ShapeError(t`a comma here could be a decimal mark: put semicolons between the numbers`, {
      code: "invalid-expression",
    });
  const numbers = (fitting[0] ?? all[0]).map((item) => parseNumber(item));
  if (fitting.length === 0)
    throw new ShapeError(
      count === 1
        ? t`expected 1 number, but found ${numbers.length}`
        : t`expected ${String(count)} numbers, but found ${numbers.length}`,
      {code: "invalid-expression"},
    );
  return numbers;
}
