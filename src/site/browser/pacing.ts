// Decides when the cells' outputs are drawn, so that they never hold up the figure under the hand.

import {gestureStep, onGestureEnd} from "../../ui/gesture.js";

export interface Paced {
  /** Whether it is on the screen, or about to be. */
  readonly near: boolean;
  /** Draws quickly, leaving out what can wait. */
  draft(): void;
  finish(): void;
}

/** Whatever is unfinished catches up once the reader has paused this many milliseconds. */
const PAUSE = 400;
/** The milliseconds of script that drafts share in one step. On a machine too slow for that, they take turns. */
const BUDGET = 0.6;

const unfinished = new Set<Paced>();
/** Those that are behind the figure, the longest waiting first. */
const queue = new Set<Paced>();
const costs = new WeakMap<Paced, number>();
let turn: {step?: number; spent?: number} = {};
let lastChange = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function finish(output: Paced): void {
  unfinished.delete(output);
  queue.delete(output);
  output.finish();
}

function finishAfterPause(): void {
  const left = lastChange + PAUSE - performance.now();
  timer = left > 0 ? setTimeout(finishAfterPause, left) : undefined;
  if (!timer) for (const output of unfinished) finish(output);
}

function draftInTurn(output: Paced, step: number): void {
  if (turn.step !== step) turn = {step};
  const [first] = queue.add(output);
  const due = output === first && turn.spent === undefined;
  // The one whose turn it is may be still to come, and its share is kept for it.
  const others = turn.spent ?? costs.get(first) ?? 0;
  if (!due && others + (costs.get(output) ?? 0) > BUDGET) return;
  const start = performance.now();
  queue.delete(output);
  output.draft();
  const cost = performance.now() - start;
  costs.set(output, cost);
  turn.spent = (turn.spent ?? 0) + cost;
}

/** Brings a changed output up to date: now, in its turn, or after a pause. */
export function redraw(output: Paced): void {
  const step = gestureStep();
  if (output.near && step === undefined) {
    finish(output);
    return;
  }
  unfinished.add(output);
  lastChange = performance.now();
  timer ??= setTimeout(finishAfterPause, PAUSE);
  if (output.near && step !== undefined) draftInTurn(output, step);
  else queue.delete(output);
}

onGestureEnd(() => {
  for (const output of unfinished) if (output.near) finish(output);
});
