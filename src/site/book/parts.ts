// The parts of the book that are no page of the site.

import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import {pageNumber} from "./links.js";
import {bookId} from "./read-page.js";

export const TITLE = "CAGD Notebooks";

export function titleOf(part: Element): string {
  return part.querySelector("h1")?.textContent ?? "";
}

export function titlePage(picture: Element, site: URL, isPublic: boolean): HTMLElement {
  const where = isPublic
    ? t`This book was printed from a website, on which every figure moves and the exercises are marked. Where the text asks you to drag a point or to edit some code, follow the link under the figure. The site is at this address:`
    : t`This book was printed from a website, on which every figure moves and the exercises are marked. This copy was printed without the site’s public address. So the links under its figures lead to your own computer, and work while “npm start” is running in the project’s folder:`;
  const notice = document.querySelector(".translation-notice");
  // Only whole addresses are redirected to the site.
  for (const link of notice?.querySelectorAll("a") ?? []) link.setAttribute("href", link.href);
  return element(
    "div",
    {class: "book-title"},
    element("h1", {}, TITLE),
    element("p", {class: "book-subtitle"}, t`A course on rational curves and surfaces`),
    picture.cloneNode(true),
    element("p", {}, where, element("br"), element("a", {href: site.href}, site.href)),
    element("p", {}, t`CAGD Notebooks is free to use, copy and change, under the MIT licence.`),
    notice ?? undefined,
  );
}

export function contents(parts: readonly HTMLElement[]): HTMLElement {
  const line = (id: string, heading: Element): HTMLElement =>
    element("a", {href: `#${id}`}, element("span", {}, heading.textContent ?? ""), pageNumber(id, "bare"));
  const entries = parts.map((part) =>
    element(
      "div",
      {class: "book-contents"},
      line(part.id, part.querySelector("h1") as Element),
      element("div", {}, ...[...part.querySelectorAll("h2")].map((heading) => line(heading.id, heading))),
    ),
  );
  return element("div", {}, element("h1", {}, t`Contents`), ...entries);
}

/** Moves every exercise's hint or solution out of the chapters, and leaves its page number behind. */
export function gatherAtBack(chapters: readonly HTMLElement[], kind: "hint" | "solution", title: string): HTMLElement {
  const part = element("div", {id: kind}, element("h1", {}, title));
  for (const chapter of chapters) {
    part.append(element("h2", {id: bookId(kind, chapter.id)}, titleOf(chapter)));
    for (const exercise of chapter.querySelectorAll<HTMLElement>(".exercise")) {
      const id = bookId(kind, exercise.dataset.exercise);
      const heading = exercise.querySelector("h3") as Element;
      const back = element("a", {href: `#${heading.id}`}, heading.textContent ?? "");
      const name = element("p", {class: "fold-title", id}, back, pageNumber(heading.id, "reference"));
      part.append(
        element("div", {class: "book-answer"}, name, exercise.querySelector(`[data-text="${kind}"]`) as Element),
      );
      exercise.querySelector(`.${kind}`)?.remove();
      const pointers =
        exercise.querySelector(".book-pointers") ?? exercise.appendChild(element("p", {class: "book-pointers"}));
      pointers.append(element("a", {href: `#${id}`}, pageNumber(id, kind)), " ");
    }
  }
  return part;
}

/** The glossary's entries, without its words on how to use the site. */
export function glossary(page: HTMLElement): HTMLElement {
  page.replaceChildren(
    page.querySelector("h1") as Element,
    element("dl", {class: "book-glossary"}, ...page.querySelectorAll(".glossary > div")),
  );
  return page;
}
