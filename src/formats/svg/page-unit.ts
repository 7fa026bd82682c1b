import type {Element} from "@xmldom/xmldom";
import {millimetres, type Unit, unitOfLength} from "../../geometry/units.js";
import {t} from "../../i18n/t.js";
import type {ReadContext} from "../read-context.js";
import {attributeText} from "./attributes.js";
import type {Properties} from "./style-sheet.js";
import {parseLength, parseViewBox} from "./transform.js";

const PHYSICAL = /^\+?\.?\d[\d.]*(e[-+]?\d+)?\s*(mm|cm|in|pt|pc|q)$/i;
const PIXELS = /^\+?\.?\d[\d.]*(e[-+]?\d+)?\s*(px)?$/i;
/** Drawing programs write a page's size in single precision, so 210mm may stand beside a view box of 209.99999. */
const ROUNDING = 2e-7;

/**
 * The true length of one user unit, from the page's width and height and its view box. A size in pixels gives none
 * unless the user says `px`, since programs disagree on whether an inch has 72, 90 or 96 of them.
 */
export function pageUnit(root: Element, style: Properties, context: ReadContext): Unit | undefined {
  const sides = ["width", "height"].map((name) => style[name] ?? attributeText(root, name) ?? "");
  const isPhysical = sides.some((side) => PHYSICAL.test(side));
  if (!isPhysical && context.options.units !== "px") return undefined;
  const pixels = sides.map((side) => (PHYSICAL.test(side) || PIXELS.test(side) ? parseLength(side, 0) : 0));
  const viewBox = attributeText(root, "viewBox");
  const box = viewBox ? parseViewBox(viewBox).slice(2) : [0, 0];
  const scales = pixels
    .map((side, d) => (side * millimetres("px")) / box[d])
    .filter((scale) => scale > 1e-30 && scale < 1e30);
  if (!isPhysical) context.take("units");
  if (scales.length === 0) return "px";
  const [least, most] = [Math.min(...scales), Math.max(...scales)];
  const aspect = attributeText(root, "preserveAspectRatio") ?? "";
  // A thousandth allows for sizes that were rounded to a few digits.
  if (aspect.includes("none") && most > 1.001 * least) {
    context.note(t`the page stretches x and y by different amounts, which is ignored, so the shapes have no unit`);
    return undefined;
  }
  return unitOfLength(aspect.includes("slice") ? most : least, ROUNDING);
}
