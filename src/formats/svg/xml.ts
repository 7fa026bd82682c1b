import {DOMParser, type Element} from "@xmldom/xmldom";
import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {checkCount, checkNesting, checkSize, LIMITS} from "../limits.js";
import {oneLine} from "../messages.js";

export const XLINK = "http://www.w3.org/1999/xlink";
/** Groups cost nothing to nest, so they may go deeper than blocks. */
export const MAX_DEPTH = 8 * LIMITS.nesting;

/** Puts in the plain entities that Illustrator declares. One pass, so none can multiply; none is ever fetched. */
function expandEntities(text: string): string {
  const declared = text.slice(0, 2 ** 16).matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')\s*>/g);
  const entities = new Map([...declared].map(([, name, double, single]) => [name, double ?? single]));
  if (entities.size === 0) return text;
  let size = text.length;
  return text.replace(/&([\w.-]+);/g, (reference, name) => {
    const value = entities.get(name) ?? reference;
    size += value.length - reference.length;
    checkSize(size);
    return value;
  });
}

/** Measures the text before it is parsed: a tree takes many times the text's size in memory. */
function checkStructure(text: string): void {
  let [depth, elements, attributes] = [0, 0, 0];
  for (const [mark] of text.matchAll(/<[/!?]?|\/>|=\s*["']|[&{]/g)) {
    if ("=&{".includes(mark[0]))
      checkCount(
        ++attributes,
        8 * LIMITS.elements,
        (most) => t`more than ${most} attributes, entities and style rules, the limit`,
      );
    else if (mark === "</" || mark === "/>") depth = Math.max(0, depth - 1);
    else checkCount(++elements, LIMITS.elements, (most) => t`more than ${most} elements, the limit`);
    if (mark === "<") checkNesting(++depth, (most) => t`elements nest more than ${most} deep, the limit`, MAX_DEPTH);
  }
}

/** The `svg` element of a file. */
export function parseSvg(raw: string): Element {
  // Nothing may stand before the XML declaration, so it goes; the line numbers stay.
  const text = expandEntities(raw).replace(/^(\s*)<\?xml\s[^>\n]*\?>/, "$1");
  checkStructure(text);
  let fault: string | undefined;
  const parser = new DOMParser({
    // SVG cut from a page often lacks this declaration.
    xmlns: {xlink: XLINK},
    onError: (_level, message, {locator}) => {
      // An unknown entity such as &nbsp; harms only text. In a number it is refused later.
      if (/entity|replacement character/i.test(message)) return;
      fault ??= t`line ${Math.max(1, locator?.lineNumber ?? 1)}: not valid XML: ${oneLine(message).slice(0, 120)}`;
      throw new ShapeError(fault, {code: "invalid-data"});
    },
  });
  let root: Element | null | undefined;
  try {
    root = parser.parseFromString(text, "text/xml").getElementsByTagNameNS("*", "svg")[0];
  } catch {
    throw new ShapeError(fault ?? t`not valid XML`, {code: "invalid-data"});
  }
  if (!root) throw new ShapeError(t`there is no <svg> element`, {code: "invalid-data"});
  return root;
}
