// The states that a step takes its figure through. Click 0 is the question, and click n is the nth answer.

import type {AnyFigure} from "../../drawing/figure.js";
import {canShow} from "../../drawing/linked-state.js";
import type {Changes, Step} from "./format.js";

export function changesBetween(before: object, after: object): Changes {
  return Object.fromEntries(
    Object.entries(after).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify((before as Changes)[key])),
  );
}

/** The whole state at each click. */
export function statesOf(figure: AnyFigure, step: Step): object[] {
  let state = figure.state;
  return [step, ...step.answers].map((click) => {
    state = {...state, ...click.state};
    return state;
  });
}

function withStates(figure: AnyFigure, step: Step, states: readonly object[]): Step {
  return {
    ...step,
    state: changesBetween(figure.state, states[0]),
    answers: step.answers.map((answer, i) => ({...answer, state: changesBetween(states[i], states[i + 1])})),
  };
}

/** A step with another state at one click. Later clicks make their changes on top of it if they can, and otherwise stay as they were. */
export function setState(figure: AnyFigure, step: Step, click: number, state: object): Step {
  const old = statesOf(figure, step);
  const states = [...old.slice(0, click), state];
  for (const answer of step.answers.slice(click)) {
    const carried = {...states.at(-1), ...answer.state};
    states.push(canShow(figure, carried) ? carried : old[states.length]);
  }
  return withStates(figure, step, states);
}

/** A step without one of its answers. The other clicks keep their states. */
export function removeAnswer(figure: AnyFigure, step: Step, index: number): Step {
  const states = statesOf(figure, step).toSpliced(index + 1, 1);
  return withStates(figure, {...step, answers: step.answers.toSpliced(index, 1)}, states);
}
