import {JSDOM} from "jsdom";
import {CHAPTER_TITLES} from "../../chapters/course.js";
import {GLOSSARY} from "../glossary/entries.js";
import type {SearchEntry} from "./entry.js";

/** What is not prose. Hints and solutions are among it, since a line of context would give them away. */
const SKIPPED = [
  "script, style, button, label, select, textarea, .editable-cell, .code-editor, .unseen:not(.long-formula > *)",
  ".note-mark, .hint, .solution, .exercise-aside, .glossary-index, .provenance, figure[data-figure] > :not(figcaption)",
].join();
const STARTS_ENTRY = "h1, h2[id], h3[id], .glossary dt";
const BLOCK = /^(p|div|li|tr|dt|dd|h\d|summary|figcaption|br)$/;
/** A chapter's lessons end here. */
const EXERCISES = "exercises";

/** Cuts out pictures and the typeset form of formulas. They are most of a page, and jsdom is slow to parse them. */
function withoutDrawings(html: string): string {
  let [kept, from, depth] = ["", 0, 0];
  for (const {0: tag, 1: closing, index} of html.matchAll(/<(\/?)(?:span|svg)\b[^>]*>/g)) {
    if (depth === 0 && !/^<(svg|span class="katex-(html|display)")/.test(tag)) continue;
    if (depth === 0) kept += html.slice(from, index);
    depth += closing ? -1 : 1;
    from = index + tag.length;
  }
  return kept + html.slice(from);
}

/** A formula on one line, such as G² or 1/2. */
function mathText(node: Element): string {
  const parts = [...node.children].map(mathText);
  const grouped = parts.map((part) => (/^[\p{L}\p{N}]+$|^.$/u.test(part) ? part : `(${part})`));
  const script = (i: number, digits: string, sign: string): string =>
    /^\d$/.test(parts[i]) ? digits[Number(parts[i])] : sign + grouped[i];
  const sub = (i: number): string => script(i, "₀₁₂₃₄₅₆₇₈₉", "_");
  const sup = (i: number): string => (/^′+$/.test(parts[i]) ? parts[i] : script(i, "⁰¹²³⁴⁵⁶⁷⁸⁹", "^"));
  switch (node.localName) {
    case "annotation":
      return "";
    case "mfrac":
      return grouped.join("/");
    case "msqrt":
      return `√${grouped.join("")}`;
    case "msub":
      return parts[0] + sub(1);
    case "msup":
      return parts[0] + sup(1);
    case "msubsup":
      return parts[0] + sub(1) + sup(2);
    default:
      return parts.length > 0 ? parts.join("") : (node.textContent ?? "");
  }
}

/** Splits a page's text at its headings. */
function sections(main: Element): {id: string; heading: string; text: string}[] {
  const found = [{id: "", heading: "", text: ""}];
  const read = (node: Node, field: "heading" | "text"): void => {
    const section = found[found.length - 1];
    if (node.nodeType === node.TEXT_NODE) section[field] += node.textContent?.replace(/\s+/g, " ");
    if (node.nodeType !== node.ELEMENT_NODE) return;
    const element = node as Element;
    if (element.classList.contains("katex")) {
      section[field] += mathText(element);
      return;
    }
    const isHeading = headings.has(element);
    if (isHeading && element.localName !== "h1")
      found.push({id: element.closest("[id]")?.id ?? "", heading: "", text: ""});
    if (!skipped.has(element))
      for (let child = node.firstChild; child; child = child.nextSibling) read(child, isHeading ? "heading" : field);
    if (BLOCK.test(element.localName)) found[found.length - 1][field] += "\n";
    else if (/^t[dh]$/.test(element.localName)) section[field] += " ";
  };
  const headings = new Set(main.querySelectorAll(STARTS_ENTRY));
  const skipped = new Set(main.querySelectorAll(SKIPPED));
  read(main, "text");
  const tidy = (text: string): string =>
    text
      .replace(/\s*\n\s*/g, "\n")
      .replace(/ +/g, " ")
      .trim();
  return found.map(({id, heading, text}) => ({id, heading: tidy(heading), text: tidy(text)}));
}

function termsTaughtAt(address: string): string[] {
  return GLOSSARY.filter(({taught}) => taught === address).flatMap(({term, forms = [], chinese}) => [
    term,
    ...forms,
    ...chinese,
  ]);
}

/** The search entries of a rendered page, in the page's own language. A page that the sidebar does not list has none. */
export function pageEntries(page: string, html: string): SearchEntry[] {
  if (!/<li class="[^"]*observablehq-link-active/.test(html)) return [];
  const body = withoutDrawings(html.slice(html.indexOf("<main"), html.lastIndexOf("</main>")));
  const found = sections(JSDOM.fragment(body).firstElementChild as Element);
  const exercises = found.findIndex(({id}) => id === EXERCISES);
  const kind = (i: number): SearchEntry["kind"] => {
    if (page.startsWith("reference/")) return "manual";
    return CHAPTER_TITLES.has(page) && (exercises < 0 || i < exercises) ? "lesson" : "supplement";
  };
  return found
    .map(({id, heading, text}, i) => {
      const address = id ? `${page}#${id}` : page;
      return {address, pageTitle: found[0].heading, heading, kind: kind(i), terms: termsTaughtAt(address), text};
    })
    .filter(({text, terms}, i) => i === 0 || text || terms.length > 0);
}
