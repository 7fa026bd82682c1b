import {type Affine, compose, IDENTITY, planeMap, rotation, scaling, translation} from "../../geometry/affine.js";
import {scale, type Vec} from "../../geometry/vector.js";
import {orList} from "../../i18n/lists.js";
import {t} from "../../i18n/t.js";
import {quote} from "../messages.js";
import {Scanner, SyntaxFault} from "./scanner.js";

/** User units in each unit of length, at CSS's 96 to the inch; degrees in each unit of angle. */
const UNITS = new Map(
  Object.entries({
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    pt: 4 / 3,
    pc: 16,
    q: 96 / 101.6,
    deg: 1,
    rad: 180 / Math.PI,
    grad: 0.9,
    turn: 360,
  }),
);
const UNIT = new RegExp(`%|r?em|ex|ch|${[...UNITS.keys()].join("|")}`, "iy");

/** The font sizes of an element and of the root, in user units. NaN stands for one that could not be worked out. */
export interface FontSizes {
  readonly em: number;
  readonly rem: number;
}

/** A number with its unit. A percentage is of `whole`. */
function measure(scanner: Scanner, whole: number, {em, rem}: FontSizes): number {
  const number = scanner.number();
  const unit = scanner.accept(UNIT)?.toLowerCase() ?? "px";
  if (unit === "%") return (number * whole) / 100;
  const size = UNITS.get(unit) ?? (unit === "rem" ? rem : unit === "em" ? em : em / 2);
  if (Number.isNaN(size)) throw new SyntaxFault(t`a length is in ${unit}, but the font-size cannot be worked out`);
  return number * size;
}

export function parseLength(text: string, whole: number, fonts: FontSizes = {em: 16, rem: 16}): number {
  const scanner = new Scanner(text);
  const length = measure(scanner, whole, fonts);
  return scanner.done ? length : scanner.refuse(t`a unit of length`);
}

/** A map that keeps `center` where it is. */
export function about(center: Vec, map: Affine): Affine {
  return compose(translation(center), map, translation(scale(center, -1)));
}

const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

/** Each function of SVG and of 2D CSS, with the numbers of arguments that it takes. */
const FUNCTIONS = new Map<string, readonly [readonly number[], (...values: number[]) => Affine]>([
  ["matrix", [[6], planeMap]],
  ["translate", [[1, 2], (x, y = 0) => translation([x, y])]],
  ["translatex", [[1], (x) => translation([x, 0])]],
  ["translatey", [[1], (y) => translation([0, y])]],
  ["scale", [[1, 2], (x, y = x) => scaling(x, y)]],
  ["scalex", [[1], (x) => scaling(x, 1)]],
  ["scaley", [[1], (y) => scaling(1, y)]],
  ["rotate", [[1, 3], (angle, x = 0, y = 0) => about([x, y], rotation(angle))]],
  ["rotatez", [[1], (angle) => rotation(angle)]],
  ["skew", [[1, 2], (x, y = 0) => planeMap(1, slope(y), slope(x), 1)]],
  ["skewx", [[1], (angle) => planeMap(1, 0, slope(angle), 1)]],
  ["skewy", [[1], (angle) => planeMap(1, slope(angle), 0, 1)]],
]);

export function parseTransform(text: string, viewport: Vec, fonts: FontSizes): Affine {
  const scanner = new Scanner(text === "none" ? "" : text);
  let map = IDENTITY;
  while (!scanner.done) {
    const name = scanner.expect(/[a-z]\w*/iy, t`a transform`).toLowerCase();
    const values: number[] = [];
    scanner.expect(/\(/y, t`a bracket`);
    while (values.length < 7 && !scanner.accept(/\)/y)) {
      values.push(
        measure(scanner, name.startsWith("scale") ? 1 : viewport[name === "translatey" ? 1 : values.length], fonts),
      );
    }
    const [counts, make] = FUNCTIONS.get(name) ?? [];
    if (!counts || !make) throw new SyntaxFault(t`${quote(name)} is not a transform of the plane`);
    if (!counts.includes(values.length))
      throw new SyntaxFault(
        t`${name} takes ${counts.map(String).reduce((list, count) => orList([list, count]))} numbers, not ${values.length}`,
      );
    map = compose(map, make(...values));
  }
  return map;
}

/** A transform in a style, where the grammar is stricter: commas between arguments, and a unit on every length and angle but 0. */
export function parseCssTransform(text: string, viewport: Vec, fonts: FontSizes): Affine {
  const map = parseTransform(text, viewport, fonts);
  for (const [, name, list] of text.matchAll(/(\w+)\(([^)]*)\)/g)) {
    const words = list.split(",").map((word) => word.trim());
    const lacksUnit = !/^(scale|matrix)/.test(name) && words.some((word) => /\d$/.test(word) && Number(word) !== 0);
    if (lacksUnit || words.some((word) => /\s/.test(word)) || (name === "rotate" && words.length > 1)) {
      throw new SyntaxFault(t`${name} is not written as CSS asks`);
    }
  }
  return map;
}

const SIDES = new Map(Object.entries({left: "0", top: "0", center: "50%", right: "100%", bottom: "100%"}));

/** The point that `transform-origin` names. */
export function parseOrigin(text: string, viewport: Vec, fonts: FontSizes): Vec {
  const [first, second = "center"] = text.split(/\s+/, 2);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  return words.map((word, d) => parseLength(SIDES.get(word) ?? word, viewport[d], fonts));
}

export function parseViewBox(text: string): number[] {
  const scanner = new Scanner(text);
  return [0, 1, 2, 3].map(() => scanner.number());
}

/** Fits a view box into a viewport of some size at the origin, as `preserveAspectRatio` asks (SVG 2, §8.2). */
export function viewBoxMap([x, y, ...extent]: readonly number[], size: Vec, aspect = "xMidYMid"): Affine {
  const ratios = size.map((length, d) => length / extent[d]);
  const scales = aspect.includes("none")
    ? ratios
    : ratios.map(() => (aspect.includes("slice") ? Math.max : Math.min)(...ratios));
  const shares = ["x", "Y"].map((axis) =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5,
  );
  const margins = size.map((length, d) => shares[d] * (length - scales[d] * extent[d]));
  return compose(translation(margins), scaling(scales[0], scales[1]), translation([-x, -y]));
}
