import {seededRandom} from "../geometry/random.js";
import {t} from "../i18n/t.js";
import type {AnyProgram, ProgramMistake, Value} from "./exercise.js";

/** Why code gave no usable result. The message is whole sentences of plain text. */
export interface Fault {
  readonly kind: "syntax" | "missing" | "throw" | "time" | "memory" | "recursion" | "type" | "length" | "nan" | "input";
  readonly message: string;
  readonly line?: number;
}

/** What came of one call. In `value`, whatever JSON cannot hold is one of the `STAND_INS`. */
export interface Outcome {
  readonly value?: unknown;
  readonly fault?: Fault;
  /** The lines that the call wrote with `console.log`. */
  readonly printed?: readonly string[];
}

export const STAND_INS = ["NaN", "Infinity", "-Infinity", "undefined", "function"];

/** Some code, and the arguments of each call to make to one of its functions. */
export interface Job {
  readonly code: string;
  readonly functionName: string;
  readonly calls: readonly (readonly unknown[])[];
}

/** Runs a job in the sandbox, and gives an outcome for each call. */
export type Runner = (job: Job) => Promise<Outcome[]>;

export interface Trial extends Outcome {
  readonly input: object;
  readonly expected: Value;
  readonly right: boolean;
}

/** Far above the rounding of any sound algorithm, and far below what a wrong one gives. */
const TOLERANCE = 1e-7;
/** Code has a known mistake if it agrees with it on this share of the cases that either fails. The rest leaves room for a second mistake. */
const AGREEMENT = 0.75;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A value as it would be written in JavaScript. */
export function showValue(value: unknown, digits = 8): string {
  if (typeof value === "number") return String(Math.abs(value) < 1e-13 ? 0 : Number(value.toPrecision(digits)));
  if (Array.isArray(value)) return `[${value.map((item) => showValue(item, digits)).join(", ")}]`;
  if (!isRecord(value)) return STAND_INS.includes(String(value)) ? String(value) : JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${showValue(item, digits)}`);
  return `{${entries.join(", ")}}`;
}

/** The first way in which a value is not of the same form as the expected one. */
function formFault(value: unknown, expected: Value, anyLength = false): Fault | undefined {
  const wrongType = (message: string): Fault => ({kind: "type", message});
  if (typeof expected === "number") {
    if (typeof value === "number") return undefined;
    if (!/^(NaN|-?Infinity)$/.test(typeof value === "string" ? value : ""))
      return wrongType(t`Your function returned something else where a number should be.`);
    return {
      kind: "nan",
      message: t`Your function returned ${String(value)}. That comes from dividing by zero, or from reading past the end of an array.`,
    };
  }
  if (!Array.isArray(expected)) {
    if (!isRecord(value) || Object.keys(expected).some((key) => !(key in value)))
      return wrongType(t`Your function should return an object with these keys: ${Object.keys(expected).join(", ")}.`);
    return Object.entries(expected)
      .map(([key, item]) => formFault(value[key], item))
      .find(Boolean);
  }
  if (!Array.isArray(value)) return wrongType(t`Your function returned something else where an array should be.`);
  const inner = value.map((item, i) => formFault(item, expected[i] ?? expected[0] ?? 0)).find(Boolean);
  if (inner || anyLength || value.length === expected.length) return inner;
  return {
    kind: "length",
    message: t`Your function returned an array of length ${value.length}, where the length should be ${expected.length}.`,
  };
}

function agrees(value: unknown, expected: unknown, tolerance: number): boolean {
  if (typeof expected === "number" && typeof value === "number")
    return Math.abs(value - expected) <= tolerance * Math.max(1, Math.abs(expected));
  if (!isRecord(expected) || !isRecord(value)) return value === expected;
  if (Array.isArray(expected) && value.length !== expected.length) return false;
  return Object.keys(expected).every((key) => agrees(value[key], expected[key], tolerance));
}

const NOTHING_RETURNED: Fault = {kind: "type", message: t`Your function returned nothing. Is a return missing?`};

/** Calls the code on each input, and compares what it gives with the library's result. */
export async function tryInputs(
  program: AnyProgram,
  code: string,
  inputs: readonly object[],
  run: Runner,
): Promise<Trial[]> {
  const {functionName, parameters, anyLength, tolerance = TOLERANCE} = program;
  const calls = inputs.map((input) => parameters.map((key) => (input as Record<string, unknown>)[key]));
  const outcomes = await run({code, functionName, calls});
  return inputs.map((input, i) => {
    const {value, printed} = outcomes[i];
    const expected = program.expected(input);
    const fault =
      outcomes[i].fault ?? (value === "undefined" ? NOTHING_RETURNED : formFault(value, expected, anyLength));
    return {input, expected, value, printed, fault, right: !fault && agrees(value, expected, tolerance)};
  });
}

/** The same cases for every reader and every teacher, the shortest first. */
export function casesOf(program: AnyProgram): object[] {
  return program.cases(seededRandom(1)).toSorted((a, b) => JSON.stringify(a).length - JSON.stringify(b).length);
}

export function tryCases(program: AnyProgram, code: string, run: Runner): Promise<Trial[]> {
  return tryInputs(program, code, casesOf(program), run);
}

export function wrongSolution({model}: AnyProgram, {change: [from, to]}: ProgramMistake): string {
  return model.replaceAll(from, () => to);
}

/** The hint for the usual mistake whose results are most like these, if any is like them. */
export async function fittingHint(
  program: AnyProgram,
  trials: readonly Trial[],
  run: Runner,
): Promise<string | undefined> {
  // Code that gives the same for every case has not got as far as a mistake.
  if (new Set(trials.map(({value}) => JSON.stringify(value))).size === 1) return undefined;
  const alike = (theirs: Trial, i: number): boolean =>
    theirs.fault?.kind === trials[i].fault?.kind &&
    (theirs.fault !== undefined || agrees(trials[i].value, theirs.value, program.tolerance ?? TOLERANCE));
  let best: {hint?: string; share: number} = {share: 0};
  for (const mistake of program.mistakes) {
    const known = await tryCases(program, wrongSolution(program, mistake), run);
    // Any two programs agree wherever both are right, so those cases say nothing.
    const telling = known.flatMap((trial, i) => (trial.right && trials[i].right ? [] : alike(trial, i)));
    const share = telling.filter(Boolean).length / telling.length;
    if (share >= AGREEMENT && share > best.share) best = {hint: mistake.hint, share};
  }
  return best.hint;
}
