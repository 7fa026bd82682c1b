import {type DefaultTreeAdapterTypes, parseFragment} from "parse5";

/**
 * Wraps each top-level heading of a page, with what follows it, in a section. A browser then lays out a drag
 * by passing over a dozen sections, and not over every paragraph of the chapter.
 */
export function wrapSections(html: string): string {
  const [begin, end] = [html.indexOf("<main"), html.lastIndexOf("</main>")];
  if (begin < 0) return html;
  const [main] = parseFragment(html.slice(begin, end), {sourceCodeLocationInfo: true}).childNodes;
  const starts = (main as DefaultTreeAdapterTypes.Element).childNodes.flatMap(({nodeName, sourceCodeLocation}) =>
    nodeName === "h2" && sourceCodeLocation ? begin + sourceCodeLocation.startOffset : [],
  );
  if (starts.length === 0) return html;
  const sections = starts.map((start, i) => `<section>${html.slice(start, starts[i + 1] ?? end)}</section>`);
  return html.slice(0, starts[0]) + sections.join("") + html.slice(end);
}
