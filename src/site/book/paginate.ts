// Cuts a part of the book into pages. A browser could, but it neither tells page numbers nor weighs one break against
// another.

import {element} from "../../ui/dom.js";
import {type Block, breakPages, type Page} from "./page-breaks.js";

/** A page may end between the children of these. All else, a paragraph included, stays whole. */
const DIVISIBLE =
  "ul, ol, dl, .fold, .editable-cell, .claim-note, .exercise, .book-answer, [data-text], .exercise-panel, .exercise-panel div:not([class], figure *)";
const HEADINGS = "h1, h2, h3, h4, .fold-title, .claim-head, .claim-part";
const CLOSING_LINES = ".book-pointers, .claim-links, .answer-boxes";
const PICTURES = ".figure-stage, svg.chart, .drawing-cell svg:not(svg *)";
const ENDS_SENTENCE = /\p{Sentence_Terminal}[\p{Pe}\p{Pf}\s\u200b]*$/u;

/** On the scale of `Block.penalty`. */
const PENALTY = {midSentence: 100_000, insideExercise: 4, insideGroup: 1, beforeHeading: -1};

function blocksOf(container: Element): Element[] {
  return [...container.children].flatMap((child) => {
    if (child.matches(DIVISIBLE)) return blocksOf(child);
    return child.getBoundingClientRect().height > 0 ? child : [];
  });
}

/** Whether its sentence goes on in the next block, as one does through a displayed formula or into a list. */
function runsOn(block: Element): boolean {
  if (block.matches(CLOSING_LINES) || !block.matches("p, li, .katex-display, .formula-cell")) return false;
  const copy = block.cloneNode(true) as Element;
  for (const mark of copy.querySelectorAll(".tag, .note-mark, [data-page-of]")) mark.remove();
  return !ENDS_SENTENCE.test(copy.textContent ?? "");
}

function penaltyBetween(before: Element, after: Element): number {
  if (after.matches("h2, h3") && !before.matches(HEADINGS)) return PENALTY.beforeHeading;
  if (before.matches(HEADINGS) || after.matches(CLOSING_LINES) || runsOn(before)) return PENALTY.midSentence;
  if (before.closest(".exercise, .book-answer")?.contains(after)) return PENALTY.insideExercise;
  return before.closest(DIVISIBLE)?.contains(after) ? PENALTY.insideGroup : 0;
}

function measure(block: Element, before?: Element): Block {
  const {top, bottom} = block.getBoundingClientRect();
  const picture = block.querySelector(PICTURES)?.getBoundingClientRect().height ?? 0;
  return {top, bottom, picture, penalty: before ? penaltyBetween(before, block) : 0};
}

/** Measures a part, which must be in the document, and returns the function that cuts it. No cut then forces a layout. */
export function planPages(part: HTMLElement, height: number): () => HTMLElement[] {
  const blocks = blocksOf(part);
  let pages: Page[];
  try {
    pages = breakPages(
      blocks.map((block, i) => measure(block, blocks[i - 1])),
      height,
    );
  } catch (error) {
    const text = blocks[(error as Error).cause as number].textContent?.slice(0, 80);
    throw new Error(`in ${part.id}, this is taller than a page: ${text}`);
  }
  return () => {
    for (const list of part.querySelectorAll("ol"))
      for (const [i, item] of [...list.children].entries()) item.setAttribute("value", String(list.start + i));
    const bodies = pages.toReversed().map(({start, scale}) => {
      let first = blocks[start];
      // Whatever begins with this block goes to the new page whole. What began earlier is split in two.
      while (start > 0 && !first.parentElement?.contains(blocks[start - 1])) first = first.parentElement as Element;
      const range = new Range();
      range.selectNodeContents(part);
      if (start > 0) range.setStartBefore(first);
      const content = range.extractContents();
      // The second half of a split element is a copy, and must not take its links.
      for (let half = content.firstElementChild; half && half !== first; half = half.firstElementChild)
        if (start > 0) half.removeAttribute("id");
      // A page starts at its top, whatever margins its first block has and lies within.
      for (let box: Element | null = blocks[start]; box; box = box.parentElement)
        (box as HTMLElement).style.setProperty("margin-top", "0");
      return element("div", {class: "book-text", id: start === 0 && part.id, style: `--scale: ${scale}`}, content);
    });
    // Nor does a page end with the margins and padding of its last block, or of a note that goes on overleaf.
    for (const end of [...pages.slice(1).map(({start}) => start), blocks.length]) {
      const last = blocks[end - 1];
      for (let box: Element | null = last; box; box = box.parentElement)
        Object.assign((box as HTMLElement).style, {marginBottom: 0}, box !== last && {paddingBottom: 0});
    }
    return bodies.reverse();
  };
}
