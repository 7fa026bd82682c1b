import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";
import {checkCount, checkNesting, LIMITS} from "./limits.js";
import {lineAt, oneLine, quote} from "./messages.js";
import type {ReadContext} from "./read-context.js";

/** The smallest surface has under four lists and objects for each point, and nothing has more. */
const MAX_CONTAINERS = 4 * LIMITS.points;
/** A point brings its coordinates, a weight, a knot or two and its share of a shape's keys. */
const MAX_VALUES = 8 * LIMITS.points;
/** Far more than the dozen that a shape has. Each unknown key is compared with every known one. */
const MAX_KEYS = 10_000;

/** Measures the text before it is parsed: parsing takes many times the text's size in memory. */
function checkStructure(text: string): void {
  let [containers, values, inString] = [0, 0, false];
  // The count of keys in each list or object that is open.
  const open: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (inString) i += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") open.pop();
    else if (character === ",") checkCount(++values, MAX_VALUES, (most) => t`more than ${most} values, the limit`);
    else if (character === ":" && open.length > 0)
      checkCount(++open[open.length - 1], MAX_KEYS, (most) => t`more than ${most} keys in one object, the limit`);
    else if (character === "[" || character === "{") {
      checkNesting(open.push(0), (most) => t`lists and objects nest more than ${most} deep, the limit`);
      checkCount(++containers, MAX_CONTAINERS, (most) => t`more than ${most} points, lists and objects, the limit`);
    }
  }
}

/** The cause and the position, or −1, in an engine's message. V8 gives either a position or ten characters each side. */
function syntaxFault(text: string, message: string): [string, number] {
  const [, cause, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  if (position) return [cause, Number(position)];
  const [, token, cut, excerpt] = /^Unexpected token '(.)', (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? [];
  if (!excerpt) return [message, -1];
  const at = text.indexOf(excerpt) + (cut ? 10 : excerpt.indexOf(token));
  return [t`unexpected ${quote(text.slice(at, at + 12).split("\n")[0])}`, at];
}

export function parseJson(text: string): unknown {
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause, position] = syntaxFault(text, (error as SyntaxError).message);
    const problem = t`not valid JSON: ${oneLine(cause)}`;
    throw new ShapeError(position < 0 ? problem : t`line ${lineAt(text, position)}: ${problem}`, {
      code: "invalid-data",
    });
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const stem = (key: string): string => key.toLowerCase().replace(/[^a-z]|s\s*$|vectors?/g, "");

/** Checks that a value is an object. A misspelt key, whose loss would change the shape, is refused; others are noted. */
export function checkRecord(value: unknown, keys: readonly string[], context: ReadContext): Record<string, unknown> {
  if (!isRecord(value)) throw new ShapeError(t`must be an object`, {code: "invalid-data"});
  for (const key of Object.keys(value).filter((key) => !keys.includes(key))) {
    const meant = keys.find((known) => stem(known) === stem(key));
    if (meant) throw new ShapeError(t`the key ${quote(key)} should be "${meant}"`, {code: "invalid-data"});
    context.note(t`skipped the key ${quote(key)}`);
  }
  return value;
}

/** The number of points in what should be a list of points or a net, before it is checked. */
export function countPoints(points: unknown): number {
  if (!Array.isArray(points)) return 0;
  return points.reduce((total, item) => total + (Array.isArray(item?.[0]) ? item.length : 1), 0);
}
