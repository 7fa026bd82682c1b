// A reader's work on one exercise: what is kept of it, and how it is marked.

import type {Exercise} from "../../chapters/exercise.js";
import {markAnswer} from "../../chapters/mark-answer.js";
import type {AnyFigure} from "../../drawing/figure.js";
import {encodeLink} from "../../drawing/link.js";
import {linkedState} from "../../drawing/linked-state.js";

export interface Work {
  /** What was typed in each box. */
  readonly answers?: readonly string[];
  /** The figure's state. */
  readonly state?: object;
  readonly code?: string;
  /** The code passed when it was last run. It spares a reload from running it, and is never handed in. */
  readonly passed?: boolean;
  readonly proof?: string;
  /** Fresh numbers from "Another one". They are not handed in. */
  readonly practice?: {readonly seed: number; readonly answers: readonly string[]};
}

/** An exercise's state is a few hundred characters of JSON. One far larger could take for ever to draw. */
const LONGEST_STATE = 10_000;

const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
const asTexts = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.map((item) => asText(item) ?? "") : undefined;

/** Takes from stored or handed-in JSON only what has the right type. */
export function readWork(stored: unknown): Work {
  const {answers, state, code, passed, proof, practice} = Object(stored);
  return {
    answers: asTexts(answers),
    state: typeof state === "object" && state !== null ? state : undefined,
    code: asText(code),
    passed: passed === true || undefined,
    proof: asText(proof),
    practice: Number.isInteger(practice?.seed)
      ? {seed: practice.seed, answers: asTexts(practice.answers) ?? []}
      : undefined,
  };
}

/** The work's state, if it has one that passes the same checks as a link's. */
export function validState(figure: AnyFigure, {state}: Work): object | undefined {
  try {
    if (!state || JSON.stringify(state).length > LONGEST_STATE) return undefined;
    return linkedState(figure, encodeLink(figure.id, state));
  } catch {
    return undefined;
  }
}

export function solvesFigure(figure: AnyFigure, work: Work): boolean {
  const state = validState(figure, work);
  return Boolean(state && figure.goal?.check(state).solved);
}

/** A proof is `written` when it waits only for a teacher to read it. */
export type Status = "untouched" | "started" | "written" | "solved";

export interface Mark {
  readonly status: Status;
  /** Whether each part that a machine can mark is right: the figure or the program, and then each box. */
  readonly parts: readonly boolean[];
}

export function markWork(exercise: Exercise, work: Work): Mark {
  const parts = [
    ...(exercise.kind === "figure" ? [solvesFigure(exercise.figure, work)] : []),
    ...(exercise.kind === "program" ? [work.passed === true] : []),
    ...(exercise.boxes ?? []).map((box, i) => markAnswer(box, work.answers?.[i] ?? "").right),
  ];
  const touched = work.state || [work.code, work.proof, ...(work.answers ?? [])].some((typed) => typed?.trim());
  if (!touched) return {status: "untouched", parts};
  if (!parts.every(Boolean)) return {status: "started", parts};
  if (exercise.kind !== "proof") return {status: "solved", parts};
  return {status: work.proof?.trim() ? "written" : "started", parts};
}
