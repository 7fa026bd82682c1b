import type {Lecture} from "./format.js";

/** A place in a lecture. The title is step −1, and the end comes after the last step. */
export interface Position {
  readonly step: number;
  readonly click: number;
  /** How an address names it: `3` for the third step's question, and `3.1` for its first answer. */
  readonly name: string;
}

/** Every place, one click apart. */
export function positionsOf({steps}: Lecture): Position[] {
  const clicks = steps.flatMap(({answers}, step) =>
    Array.from({length: answers.length + 1}, (_, click) => ({
      step,
      click,
      name: click ? `${step + 1}.${click}` : `${step + 1}`,
    })),
  );
  return [{step: -1, click: 0, name: "0"}, ...clicks, {step: steps.length, click: 0, name: "end"}];
}
