import {parseNumber} from "../formats/expression.js";
import {parseNumberList} from "../formats/expression-list.js";
import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";
import type {AnswerBox} from "./exercise.js";

export interface AnswerMark {
  readonly right: boolean;
  /** Whole sentences. They are prose with label TeX, unless the box is `unreadable`: then they quote what was typed. */
  readonly feedback: string;
  readonly unreadable?: boolean;
}

/** An answer is near if it would be right with one digit fewer. */
const NEAR = 10;

/** Half a unit in the third significant digit, or in the second below 1. So 0.44 will do for 4/9, and 1.41 for √2. */
function roundingAllowance(exact: number): number {
  const size = Math.abs(exact);
  if (size < 1e-9) return 5e-4;
  const power = Math.floor(Math.log10(size) + 1e-9);
  return Math.min(0.5, 0.5 * 10 ** (power - (power < 0 ? 1 : 2)));
}

function numbersOf({unordered}: AnswerBox, answer: AnswerBox["answer"]): number[] {
  const numbers = [answer].flat();
  return unordered ? numbers.sort((a, b) => a - b) : numbers;
}

/** Each typed number's error, as a multiple of what is allowed. */
function errors(box: AnswerBox, typed: readonly number[], answer: AnswerBox["answer"]): number[] {
  const exact = numbersOf(box, answer);
  if (exact.length !== typed.length) return [Number.POSITIVE_INFINITY];
  return exact.map((x, i) => Math.abs(typed[i] - x) / ((box.tolerance ?? roundingAllowance(x)) * (1 + 1e-9)));
}

function judge(box: AnswerBox, typed: readonly number[]): AnswerMark {
  const wrong = (feedback: string): AnswerMark => ({right: false, feedback});
  const found = errors(box, typed, box.answer);
  const misses = found.filter((error) => !(error <= 1));
  if (misses.length === 0) return {right: true, feedback: t`Right.`};
  const mistake = box.mistakes?.find(({answer}) => errors(box, typed, answer).every((error) => error <= 1));
  if (mistake) return wrong(mistake.hint);
  if (found.every((error, i) => error <= 1 || (error <= NEAR && !Number.isInteger(typed[i]))))
    return wrong(t`Close, but not close enough. If you rounded, keep more digits, or type a fraction.`);
  return wrong(misses.length < found.length ? t`Not yet, though some of these numbers are right.` : t`Not yet.`);
}

/** Marks what was typed in a box. */
export function markAnswer(box: AnswerBox, typed: string): AnswerMark {
  try {
    const {answer, degrees} = box;
    const numbers = typeof answer === "number" ? parseNumber(typed, {degrees}) : parseNumberList(typed, answer.length);
    return judge(box, numbersOf(box, numbers));
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    return {right: false, unreadable: true, feedback: t`This cannot be read: ${error.message}.`};
  }
}
