import {t} from "../../i18n/t.js";
import {checkCount, checkPointCount, LIMITS} from "../limits.js";
import {SAMPLE_LENGTH} from "./rows.js";

/** Room for a blank line and a comment with each point. */
const MAX_LINES = 3 * LIMITS.points;
/** Room for the knots of the longest curve, or a row of the widest net. */
const MAX_CELLS = 2 * LIMITS.points;

const codesOf = (characters: string): Uint8Array => {
  const members = new Uint8Array(2 ** 16);
  for (const character of characters) members[character.charCodeAt(0)] = 1;
  return members;
};

/** Measures a table in one pass that allocates nothing, so that one far past a limit is refused at once. */
export function checkTableSize(text: string): void {
  const [separators, digits] = [",;|\t)]}，；、", "0123456789"].map(codesOf);
  let [lines, cells, points, starts] = [1, 1, 0, true];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 10) {
      checkCount(++lines, MAX_LINES, (most) => t`more than ${most} lines, the limit`);
      cells = 1;
    } else if (separators[code] || (code === 32 && text.charCodeAt(i + 1) !== 32)) {
      checkCount(++cells, MAX_CELLS, (most) => t`more than ${most} cells in one line, the limit`);
    }
    // Below any title, a line that starts with a digit is a point.
    if (starts && digits[code] && i > SAMPLE_LENGTH) checkPointCount(++points);
    starts = code === 10;
  }
}
