import type {Exercise, Problem} from "../../chapters/exercise.js";
import {seededRandom} from "../../geometry/random.js";
import {t} from "../../i18n/t.js";
import {button, element} from "../dom.js";
import {type AnswerBoxes, answerBoxes} from "./answer-boxes.js";
import type {SavedWork} from "./saved-work.js";

const TEXTS = ["question", "hint", "solution"] as const;
const PRACTICE_NOTE = t`These numbers are for practice. Your answers to the set problem are kept, and only those are handed in.`;

function withAnswer(answers: readonly string[] = [], index: number, typed: string): string[] {
  return Array.from({length: Math.max(answers.length, index + 1)}, (_, i) =>
    i === index ? typed : (answers[i] ?? ""),
  );
}

/** Paragraphs with formulas, which is all that a problem with fresh numbers may hold. */
async function typeset(text: string): Promise<HTMLElement[]> {
  const {drawFormula} = await import("../tex.js");
  return text.split(/\n\s*\n/).map((paragraph) => {
    const pieces = paragraph.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/).map((piece, i) => {
      if (i % 2 === 0) return piece;
      const formula = element("span");
      drawFormula(formula, piece.replaceAll("$", ""), piece.startsWith("$$"));
      return formula;
    });
    return element("p", {}, ...pieces);
  });
}

/** Puts a problem's texts in the page, or without one brings back those that the page was built with. */
function textSwapper(id: string): (problem?: Problem) => Promise<void> {
  const holders = TEXTS.map((name) => document.querySelector(`[data-exercise="${id}"] [data-text="${name}"]`));
  const built = holders.map((holder) => [...(holder?.childNodes ?? [])]);
  return async (problem) => {
    const texts = problem ? await Promise.all(TEXTS.map((name) => typeset(problem[name]))) : built;
    for (const [i, holder] of holders.entries()) {
      holder?.replaceChildren(...texts[i]);
      holder?.closest("details")?.removeAttribute("open");
    }
  };
}

/** An exercise's answer boxes, and its practice problems if it has any. */
export function answerPanel(exercise: Exercise, saved: SavedWork): HTMLElement {
  const root = element("div");
  const note = element("p", {class: "exercise-note", role: "status"});
  const another = exercise.kind === "answer" ? exercise.another : undefined;
  const swapTexts = textSwapper(exercise.id);
  let seed: number | undefined;
  let boxes: AnswerBoxes;

  const practise = (next?: number) => async (): Promise<void> => {
    saved.save({practice: next === undefined ? undefined : {seed: next, answers: []}});
    await follow();
    root.querySelector("input")?.focus();
  };
  function build({boxes: list = []}: Problem): void {
    const save = (i: number, typed: string): void =>
      saved.save(
        seed === undefined
          ? {answers: withAnswer(saved.now.answers, i, typed)}
          : {practice: {seed, answers: withAnswer(saved.now.practice?.answers, i, typed)}},
      );
    const buttons = [
      another && button(t`Another one`, () => practise(Math.floor(Math.random() * 2 ** 31))()),
      seed !== undefined && button(t`Back to the set problem`, practise()),
    ];
    boxes = answerBoxes(exercise.id, list, save, ...buttons.filter((each) => typeof each === "object"));
    root.replaceChildren(boxes.root, note);
  }
  /** Shows the problem and the answers that are saved. */
  async function follow(): Promise<void> {
    const wanted = another && saved.now.practice?.seed;
    if (wanted !== seed) {
      const problem = wanted === undefined ? undefined : another?.(seededRandom(wanted));
      try {
        await swapTexts(problem);
      } catch {
        note.textContent = t`The new problem could not be loaded. Check your connection, and reload the page.`;
        return;
      }
      seed = wanted;
      build(problem ?? exercise);
      note.textContent = problem ? PRACTICE_NOTE : "";
    }
    boxes.show(seed === undefined ? saved.now.answers : saved.now.practice?.answers);
  }

  build(exercise);
  follow();
  saved.onChangeElsewhere(follow);
  return root;
}
