import type {AnyFigure, Figure} from "../drawing/figure.js";
import type {Marks} from "../drawing/scene.js";
import type {Random} from "./claim.js";

/** A box for a number, a point or a list of numbers. */
export interface AnswerBox {
  /** A few words, with TeX between dollar signs as in a figure's labels. */
  readonly label: string;
  readonly answer: number | readonly number[];
  /** Wrong answers that a usual mistake gives, each with a sentence that helps. */
  readonly mistakes?: readonly {readonly answer: number | readonly number[]; readonly hint: string}[];
  /** The largest error allowed in each number, where the usual allowance for rounding will not do. */
  readonly tolerance?: number;
  /** The numbers may come in any order. */
  readonly unordered?: boolean;
  /** The answer is an angle in degrees, so it may end in °. */
  readonly degrees?: boolean;
}

/** The three texts are Markdown, as in a page. */
export interface Problem {
  readonly question: string;
  readonly hint: string;
  readonly solution: string;
  readonly boxes?: readonly AnswerBox[];
}

export type AnswerProblem = Problem & {readonly boxes: readonly AnswerBox[]};

interface Named extends Problem {
  /** The page's name, a hyphen and a word or two. Work is saved under it, so it never changes. */
  readonly id: string;
  /** The heading, without its number. */
  readonly title: string;
}

export interface AnswerExercise extends Named {
  readonly kind: "answer";
  readonly boxes: readonly AnswerBox[];
  /** The same problem with fresh numbers, for practice. Its texts may hold only paragraphs and formulas. */
  another?(random: Random): AnswerProblem;
}

export interface FigureExercise extends Named {
  readonly kind: "figure";
  /** A figure with a `goal`. */
  readonly figure: AnyFigure;
}

/** The reader writes an argument, which is kept and handed in for a teacher to read. */
export interface ProofExercise extends Named {
  readonly kind: "proof";
}

/** What a reader's function may return: numbers, in any nesting of arrays and objects. */
export type Value = number | readonly Value[] | {readonly [key: string]: Value};

export interface ProgramMistake {
  /** Turns the model solution into the wrong one: a piece of its text, and what replaces that piece. */
  readonly change: readonly [string, string];
  /** For any code that behaves like that wrong solution. It may hold label TeX, and code between backticks. */
  readonly hint: string;
}

/** The reader completes one function. Its arguments are keys of the figure's state, so any case can be put in the figure. */
export interface ProgramExercise<Input extends object, Result extends Value, State extends Input> extends Named {
  readonly kind: "program";
  readonly functionName: string;
  /** The function's parameters, in order. */
  readonly parameters: readonly (keyof Input & string)[];
  /** The code that the reader starts from. */
  readonly starter: string;
  /** The model solution, which is shown after the `solution` text. */
  readonly model: string;
  /** The right result, from the library. */
  expected(input: Input): Result;
  /** Edge cases and random ones, in round numbers that fit the figure. The shortest that fails is the one shown. */
  cases(random: Random): readonly Input[];
  readonly mistakes: readonly ProgramMistake[];
  /** The largest error allowed, relative to numbers above 1, for a result that is found by iteration. */
  readonly tolerance?: number;
  /** The result is a list whose length is part of the answer, so one of another length is still drawn. */
  readonly anyLength?: boolean;
  /** Draws the true result. */
  readonly figure: Figure<State>;
  /** Draws the reader's result over the first panel. `yours` gives undefined where their function fails. */
  overlay(state: State, yours: (input: Input) => Result | undefined): Marks;
}

// biome-ignore lint/suspicious/noExplicitAny: a list of programs holds inputs of many types.
export type AnyProgram = ProgramExercise<any, any, any>;

/** An exercise, written once. Its place in the page, its marking, and its tests all come from this. */
export type Exercise = AnswerExercise | FigureExercise | ProofExercise | AnyProgram;

/** Returns its argument, with the types of the input, the result and the state inferred. */
export function defineProgram<Input extends object, Result extends Value, State extends Input>(
  program: Omit<ProgramExercise<Input, Result, State>, "kind">,
): ProgramExercise<Input, Result, State> {
  return {kind: "program", ...program};
}

type Interpolated = string | number | readonly number[];

function written(value: Interpolated): string {
  if (typeof value === "string") return value;
  if (typeof value !== "number") return `(${value.map(written).join(", ")})`;
  return String(Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(6)));
}

/**
 * A template tag for Markdown, which is translated as with `t`. Backslashes stay as typed, except before a backtick, and
 * the indentation that all lines share is dropped. A number is written to six digits at most, and a point as (x, y).
 */
export function text(strings: TemplateStringsArray, ...values: Interpolated[]): string {
  const indent = /^\n( *)/.exec(strings.raw[0])?.[1] ?? "";
  const raw = strings.raw.map((piece) => piece.replaceAll("\\`", "`").replaceAll(`\n${indent}`, "\n"));
  return String.raw({raw}, ...values.map(written)).trim();
}

/** The same tag for code, of which only the comments are translated. */
export const code = text;

/** A random multiple of `step` from `low` to `high`, for numbers that a reader can work with by hand. */
export function roundRandom(random: Random, low: number, high: number, step = 1): number {
  return Number((low + step * Math.floor(random(0, Math.round((high - low) / step) + 1))).toPrecision(12));
}
