import type {Element} from "@xmldom/xmldom";
import {type Affine, compose, IDENTITY, scaling, translation} from "../../geometry/affine.js";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import type {Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {type Group, group, once, unfold} from "../instancing.js";
import {checkCount, checkNesting, LIMITS} from "../limits.js";
import {quote, within} from "../messages.js";
import type {ReadContext} from "../read-context.js";
import type {Spline} from "../shape.js";
import {onOtherLayers, Skipped, type SkippedKind} from "../skipped-counts.js";
import {type Attributes, attributesOf, attributeText, innerViewport} from "./attributes.js";
import {INITIAL, type Inherited, inherit, isPainted} from "./inherited.js";
import {layersOf} from "./layers.js";
import {pageUnit} from "./page-unit.js";
import {SHAPE_READERS} from "./shapes.js";
import {StyleSheet, UNSUPPORTED} from "./style-sheet.js";
import {MAX_DEPTH, parseSvg, XLINK} from "./xml.js";

const CONTAINERS = ["svg", "g", "a", "switch", "use"];
/** Elements that show something other than curves. The rest, such as `defs`, show nothing where they stand. */
const PICTURES = ["text", "image", "foreignObject", "flowRoot"];
const ANIMATIONS = ["animate", "animateTransform", "animateMotion", "set"];
const TRANSFORMS = ["transform", "translate", "rotate", "scale"];
/** What a browser gives a picture that states no size. */
const DEFAULT_VIEWPORT = [300, 150];

/** What an element takes from those around it. */
interface Surroundings {
  readonly viewport: Vec;
  readonly inherited: Inherited;
  /** Whether it is in a layer that was asked for, or none was. */
  readonly chosen: boolean;
  /** Whether a `use` shows it. It is then on that element's layer, wherever it was defined. */
  readonly isCopy?: boolean;
  /** The width and height of the `use` that shows it. */
  readonly size?: readonly (number | undefined)[];
}

/** A group, with how deep the `use` elements in it nest. */
type Built = Group & {readonly uses: number};

const NOTHING: Built = {items: [], points: 0, uses: 0};

const placeOf = (element: Element): string => t`line ${String(element.lineNumber)}: <${element.localName ?? ""}>`;

const hiddenElements: SkippedKind = (n) => (n === 1 ? t`1 hidden element` : t`${n} hidden elements`);
const at = <T>(element: Element, work: () => T): T => within(placeOf(element), work);

/** A `switch` shows its first child that asks for nothing special. */
function shownChildren(element: Element): Element[] {
  const children = [...element.children];
  if (element.localName !== "switch") return children;
  return children
    .filter((child) => !child.hasAttribute("requiredExtensions") && !child.hasAttribute("systemLanguage"))
    .slice(0, 1);
}

class Walker {
  readonly skipped = new Skipped();
  /** The first error in path data. */
  fault: string | undefined;
  unpainted = 0;
  readonly #byId;
  readonly #layers;
  readonly #reused = new Map<string, Built>();
  readonly #open: Element[] = [];
  #rootFontSize = INITIAL.fontSize;
  #visits = 0;

  constructor(
    private readonly root: Element,
    private readonly sheet: StyleSheet,
    private readonly context: ReadContext,
    private readonly keepUnpainted: boolean,
  ) {
    const elements = [...root.getElementsByTagName("*")];
    // Of two elements with one id, the first counts.
    this.#byId = new Map(elements.toReversed().map((element) => [element.getAttribute("id"), element]));
    this.#layers = layersOf(root, elements);
    if (elements.some(({localName}) => ANIMATIONS.includes(localName ?? ""))) context.note(t`animations are ignored`);
  }

  curves(): Spline[] {
    const around = {viewport: DEFAULT_VIEWPORT, inherited: INITIAL, chosen: !this.context.layers.isMade};
    return unfold(this.#build(this.root, around), scaling(1, -1));
  }

  #build(element: Element, around: Surroundings): Built {
    checkCount(
      ++this.#visits,
      2 * LIMITS.elements,
      (most) => t`more than ${most} elements, counting each use, the limit`,
    );
    const tag = element.namespaceURI === this.root.namespaceURI ? (element.localName ?? "") : "";
    if (PICTURES.includes(tag)) return this.#skip((n) => t`${n} <${tag}>`);
    const isShape = SHAPE_READERS.has(tag);
    if (!isShape && !CONTAINERS.includes(tag) && !(tag === "symbol" && around.size)) return NOTHING;
    const style = this.sheet.styleOf(element);
    const property = (name: string): string | undefined => style[name] ?? attributeText(element, name);
    const isSet = (name: string): boolean => (property(name) ?? "none") !== "none";
    const layer = around.isCopy ? undefined : this.#layers.get(element);
    const isAskedFor = layer !== undefined && this.context.layers.includes(layer);
    const own = inherit(property, around.inherited, this.#rootFontSize);
    const inherited = isAskedFor ? {...own, visible: true} : own;
    if (element === this.root) this.#rootFontSize = inherited.fontSize;
    const isHidden = property("display") === "none" && tag !== "symbol";
    // A layer that was asked for may be hidden, or lie inside a hidden one.
    if (isHidden && !(layer !== undefined && this.context.layers.isMade)) {
      return layer === undefined ? this.#skip(hiddenElements) : this.#skip((n) => t`${n} hidden layer ${quote(layer)}`);
    }
    const chosen = isAskedFor || (around.chosen && !isHidden);
    if (isShape && !chosen) return this.#skip(onOtherLayers);
    if (isShape && !inherited.visible) return this.#skip(hiddenElements);
    if (isShape && !this.keepUnpainted && !isPainted(inherited)) {
      this.unpainted++;
      return this.#skip((n) => t`${n} unpainted <${tag}>`);
    }
    if (TRANSFORMS.some(isSet) && (property("transform-box") ?? "view-box") !== "view-box")
      return this.#skip((n) => (n === 1 ? t`1 element with a transform-box` : t`${n} elements with a transform-box`));
    const note = (sentence: string): void => this.context.note(sentence);
    if (isSet("clip-path") || isSet("mask")) note(t`clips and masks are ignored, so curves are whole`);
    for (const name of UNSUPPORTED)
      if (style[name] && isSet(name)) note(t`ignored the style ${quote(`${name}: ${style[name]}`)}`);
    const attributes = attributesOf(
      element,
      style,
      around.viewport,
      {em: inherited.fontSize, rem: this.#rootFontSize},
      note,
    );
    const inside = {...around, inherited, chosen};
    checkNesting(this.#open.push(element), (most) => t`elements nest more than ${most} deep, the limit`, MAX_DEPTH);
    const [contents, inner] = isShape
      ? [this.#shape(element, attributes), IDENTITY]
      : tag === "use"
        ? this.#use(element, attributes, inside)
        : this.#container(element, attributes, inside);
    this.#open.pop();
    const map = compose(at(element, attributes.transform), inner);
    return {...group([{...once(contents, map), layer}]), uses: contents.uses};
  }

  #skip(kind: SkippedKind): Built {
    this.skipped.add(kind);
    return NOTHING;
  }

  #shape(element: Element, attributes: Attributes): Built {
    const name =
      [...element.children].find((child) => child.localName === "title")?.textContent || attributes.text("id");
    const curves: Curve[] = [];
    const fault = at(element, () =>
      SHAPE_READERS.get(element.localName ?? "")?.(attributes, (found) => {
        this.context.count(found.points.length);
        curves.push(name ? {...found, name} : found);
      }),
    );
    if (fault) {
      this.fault ??= t`${placeOf(element)}: ${fault.message}`;
      this.context.note(t`${placeOf(element)} is read only up to an error: ${fault.message}`);
    }
    if (curves.length > 0) return {...group(curves), uses: 0};
    return fault ? NOTHING : this.#skip((n) => t`${n} <${element.localName ?? ""}> of no size`);
  }

  #use(element: Element, {text, length}: Attributes, around: Surroundings): [Built, Affine] {
    const [x = 0, y = 0, ...size] = at(element, () => ["x", "y", "width", "height"].map(length));
    const id = text("href") ?? element.getAttributeNS(XLINK, "href") ?? "";
    const target = id.startsWith("#") && this.#byId.get(id.slice(1));
    if (!target) return [this.#skip((n) => t`${n} <use> of something not in the file`), IDENTITY];
    if (this.#open.includes(target))
      throw new ShapeError(t`line ${String(element.lineNumber)}: ${quote(id)} uses itself`, {code: "invalid-data"});
    const {viewport, inherited, chosen} = around;
    const key = JSON.stringify([id, viewport, inherited, chosen, size]);
    const built = this.#reused.get(key) ?? this.#build(target, {...around, size, isCopy: true});
    this.#reused.set(key, built);
    checkNesting(built.uses + 1, (most) => t`<use> elements nest more than ${most} deep, the limit`);
    return [{...built, uses: built.uses + 1}, translation([x, y])];
  }

  #container(element: Element, attributes: Attributes, {size, ...around}: Surroundings): [Built, Affine] {
    const hasViewport = element.localName === "svg" || element.localName === "symbol";
    const [viewport, map] = hasViewport
      ? at(element, () => innerViewport(attributes, size))
      : [around.viewport, IDENTITY];
    const children = shownChildren(element).map((child) => this.#build(child, {...around, viewport}));
    const uses = children.reduce((most, child) => Math.max(most, child.uses), 0);
    // The outermost view box only frames the picture: its units are the file's own.
    return [{...group(children.flatMap(({items}) => items)), uses}, element === this.root ? IDENTITY : map];
  }
}

/** The curves that an SVG file shows, in its own user units, with y negated so that up stays up. */
export function readSvg(source: string, context: ReadContext): Spline[] {
  const root = parseSvg(source);
  const sheet = new StyleSheet(root, context);
  let walker = new Walker(root, sheet, context, sheet.paintIsUncertain);
  let curves = walker.curves();
  if (curves.length === 0 && walker.unpainted > 0) {
    // An icon that is cut from a page often leaves its paint behind in that page's style sheet.
    context.note(t`no shape has a fill or a stroke, so the unpainted ones are read`);
    walker = new Walker(root, sheet, context, true);
    curves = walker.curves();
  }
  context.layers.checkAllFound();
  if (curves.length === 0 && walker.fault) throw new ShapeError(walker.fault, {code: "invalid-data"});
  walker.skipped.report(curves, context);
  const unit = pageUnit(root, sheet.styleOf(root), context);
  return unit === undefined ? curves : curves.map((c) => ({...c, unit}));
}
