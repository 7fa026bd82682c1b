import {JSDOM} from "jsdom";

/**
 * Wraps each top-level heading of a page, with what follows it, in a section. A browser then lays out a drag
 * by passing over a dozen sections, and not over every paragraph of the chapter.
 */
export function wrapSections(html: string): string {
  const dom = new JSDOM(html, {includeNodeLocations: true});
  const starts = [...dom.window.document.querySelectorAll("main > h2")].map(
    (heading) => dom.nodeLocation(heading)?.startOffset,
  );
  if (starts.length === 0) return html;
  const end = html.lastIndexOf("</main>");
  const sections = starts.map((start, i) => `<section>${html.slice(start, starts[i + 1] ?? end)}</section>`);
  return html.slice(0, starts[0]) + sections.join("") + html.slice(end);
}
