import type {Element} from "@xmldom/xmldom";
import type {Vec} from "../../geometry/vector.js";
import {type Affine, compose, translation} from "../affine.js";
import {within} from "../messages.js";
import type {Properties} from "./style.js";
import {about, parseLength, parseOrigin, parseTransform, parseViewBox, viewBoxMap} from "./transform.js";

/** What one element says of itself. */
export interface Attributes {
  readonly text: (name: string) => string | undefined;
  /** From its style, or failing that its attribute. */
  readonly property: (name: string) => string | undefined;
  /** In user units. */
  readonly length: (name: string) => number | undefined;
  /** The width and height that its percentages refer to. */
  readonly viewport: Vec;
}

export function attributesOf(element: Element, style: Properties, viewport: Vec): Attributes {
  const text = (name: string): string | undefined => element.getAttribute(name)?.trim() || undefined;
  const length = (name: string): number | undefined => {
    const value = text(name);
    const whole = name === "r" ? Math.hypot(...viewport) / Math.SQRT2 : viewport[/x|width/.test(name) ? 0 : 1];
    return value === undefined || value === "auto" ? undefined : within(name, () => parseLength(value, whole));
  };
  return {text, property: (name) => style[name] ?? text(name), length, viewport};
}

export function ownTransform({property, viewport}: Attributes): Affine {
  return within("transform", () =>
    about(
      parseOrigin(property("transform-origin") ?? "0 0", viewport),
      parseTransform(property("transform") ?? "", viewport),
    ),
  );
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
