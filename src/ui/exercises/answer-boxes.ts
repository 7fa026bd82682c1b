import type {AnswerBox} from "../../chapters/exercise.js";
import {markAnswer} from "../../chapters/mark-answer.js";
import {t} from "../../i18n/t.js";
import {ExpressionBox} from "../controls/expression-box.js";
import {button, element} from "../dom.js";
import {setProse} from "../text-with-math.js";
import {authorText, clearVerdict, showVerdict} from "./feedback.js";

export interface AnswerBoxes {
  readonly root: HTMLElement;
  /** Shows these answers, marked. */
  show(answers?: readonly string[]): void;
}

function answerRow(box: AnswerBox, id: string, save: (typed: string) => void) {
  const verdict = element("span", {class: "answer-verdict", id: `${id}-verdict`, role: "status"});
  const count = [box.answer].flat().length;
  const field = new ExpressionBox({
    list: count > 1,
    attributes: {
      id,
      "aria-describedby": verdict.id,
      placeholder: count > 1 ? Array(count).fill("…").join(", ") : undefined,
    },
    enter(typed) {
      field.show(typed);
      save(typed);
      mark();
    },
  });
  function mark(): void {
    const typed = field.input.value;
    if (!typed.trim()) clearVerdict(verdict);
    else {
      const {right, feedback, unreadable} = markAnswer(box, typed);
      showVerdict(verdict, right, ...(unreadable ? [feedback] : authorText(feedback)));
    }
  }
  field.input.addEventListener("input", () => {
    clearVerdict(verdict);
    save(field.input.value);
  });
  // Escape puts back the text that was last entered.
  field.input.addEventListener(
    "keyup",
    (event) => (event as KeyboardEvent).key === "Escape" && save(field.input.value),
  );
  return {
    root: element("div", {class: "answer-row"}, setProse(element("label", {for: id}), box.label), field.root, verdict),
    mark,
    show(typed: string): void {
      field.show(typed);
      field.revert();
      mark();
    },
  };
}

/** A row for each box, marked on Enter, on leaving it, or by the Check button, which `more` buttons follow. */
export function answerBoxes(
  id: string,
  boxes: readonly AnswerBox[],
  save: (index: number, typed: string) => void,
  ...more: HTMLElement[]
): AnswerBoxes {
  const rows = boxes.map((box, i) => answerRow(box, `${id}-answer-${i}`, (typed) => save(i, typed)));
  const check = button(t`Check`, () => {
    for (const row of rows) row.mark();
    [...root.querySelectorAll("input")].find((input) => !input.value.trim())?.focus();
  });
  const root = element(
    "div",
    {class: "answer-boxes"},
    ...rows.map((row) => row.root),
    element("div", {class: "exercise-buttons"}, check, ...more),
  );
  return {
    root,
    show(answers = []) {
      for (const [i, row] of rows.entries()) row.show(answers[i] ?? "");
    },
  };
}
