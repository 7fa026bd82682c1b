import type {Element} from "@xmldom/xmldom";
import {type Affine, compose, IDENTITY, translation} from "../../geometry/affine.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {quote, within} from "../messages.js";
import {SyntaxFault} from "./scanner.js";
import type {Properties} from "./style-sheet.js";
import {
  about,
  type FontSizes,
  parseCssTransform,
  parseLength,
  parseOrigin,
  parseTransform,
  parseViewBox,
  viewBoxMap,
} from "./transform.js";

/** What one element says of itself. */
export interface Attributes {
  readonly text: (name: string) => string | undefined;
  /** From its style if CSS can set it, or else from its attribute. In user units. */
  readonly length: (name: string) => number | undefined;
  /** Its path data. */
  readonly pathData: () => string;
  /** From its own coordinates to its parent's. */
  readonly transform: () => Affine;
  /** The width and height that its percentages refer to. */
  readonly viewport: Vec;
}

/** The elements whose position and size CSS can set (SVG 2, §7). */
const STYLED_GEOMETRY = ["rect", "circle", "ellipse"];

export function attributeText(element: Element, name: string): string | undefined {
  return element.getAttribute(name)?.trim() || undefined;
}

export function attributesOf(
  element: Element,
  style: Properties,
  viewport: Vec,
  fonts: FontSizes,
  note: (sentence: string) => void,
): Attributes {
  const text = (name: string): string | undefined => attributeText(element, name);
  const noteFont = (value: string): string => {
    if (/\d(ex|ch)\b/i.test(value)) note(t`a length in ex or ch depends on the font, so it is taken as half an em`);
    return value;
  };
  /** A property from the style. As in a browser, one that cannot be read is ignored. */
  const styled = <T>(name: string, parse: (value: string) => T): T | undefined => {
    const value = style[name];
    try {
      return value === undefined ? undefined : parse(noteFont(value));
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      note(t`ignored the style ${quote(`${name}: ${value}`)}`);
      return undefined;
    }
  };
  const length = (name: string): number | undefined => {
    const whole = name === "r" ? Math.hypot(...viewport) / Math.SQRT2 : viewport[/x|width/.test(name) ? 0 : 1];
    const parse = (value: string): number | "auto" => (value === "auto" ? value : parseLength(value, whole, fonts));
    const fromStyle = STYLED_GEOMETRY.includes(element.localName ?? "") ? styled(name, parse) : undefined;
    const found = fromStyle ?? within(name, () => parse(noteFont(text(name) ?? "auto")));
    return found === "auto" ? undefined : found;
  };
  const cssPath = (value: string): string => {
    const data = value === "none" ? "" : /^path\(\s*["']([^"']*)["']\s*\)$/i.exec(value)?.[1];
    if (data === undefined) throw new SyntaxFault(t`expected path()`);
    return data;
  };
  // CSS Transforms 2, §6: the properties translate, rotate and scale come before `transform`, in that order.
  const single = (name: string): Affine =>
    styled(name, (value) =>
      parseCssTransform(value === "none" ? value : `${name}(${value.split(/\s+/).join()})`, viewport, fonts),
    ) ?? IDENTITY;
  const transform = (): Affine => {
    const origin = (value: string): Vec => parseOrigin(value, viewport, fonts);
    const own =
      styled("transform", (value) => parseCssTransform(value, viewport, fonts)) ??
      parseTransform(text("transform") ?? "", viewport, fonts);
    const maps = [single("translate"), single("rotate"), single("scale"), own].filter((map) => map !== IDENTITY);
    if (maps.length === 0) return IDENTITY;
    return about(styled("transform-origin", origin) ?? origin(text("transform-origin") ?? "0 0"), compose(...maps));
  };
  return {
    text,
    length,
    pathData: () => styled("d", cssPath) ?? text("d")?.replace(/^none$/, "") ?? "",
    transform: () => within("transform", transform),
    viewport,
  };
}

/**
 * The viewport that an `svg` or `symbol` gives its children, and the map from their coordinates to its parent's.
 * `size` is from the `use` that shows it.
 */
export function innerViewport(
  {text, length, viewport}: Attributes,
  size?: readonly (number | undefined)[],
): [Vec, Affine] {
  const extent = ["width", "height"].map((name, d) => size?.[d] ?? length(name) ?? viewport[d]);
  const corner = translation([length("x") ?? 0, length("y") ?? 0]);
  const viewBox = text("viewBox");
  const box = viewBox && within("viewBox", () => parseViewBox(viewBox));
  if (!box || box[2] <= 0 || box[3] <= 0) return [extent, corner];
  return [box.slice(2), compose(corner, viewBoxMap(box, extent, text("preserveAspectRatio")))];
}
