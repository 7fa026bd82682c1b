import type {Element} from "@xmldom/xmldom";
import type {Curve} from "../../geometry/curve.js";
import {ShapeError} from "../../geometry/error.js";
import type {Vec} from "../../geometry/vector.js";
import {type Affine, compose, IDENTITY, scaling, translation} from "../affine.js";
import type {ReadContext} from "../context.js";
import {type Copies, type Group, group, Skipped, unfold} from "../group.js";
import {checkCount, checkNesting, LIMITS} from "../limits.js";
import {quote, within} from "../messages.js";
import {type Attributes, SHAPE_READERS} from "./shapes.js";
import {styleSheet} from "./style.js";
import {about, parseLength, parseOrigin, parseTransform, parseViewBox, viewBoxMap} from "./transform.js";
import {MAX_DEPTH, parseSvg} from "./xml.js";

const CONTAINERS = ["svg", "g", "a", "switch"];
/** Elements that show something other than curves. The rest, such as `defs`, show nothing where they stand. */
const PICTURES = ["text", "image", "foreignObject", "flowRoot"];
/** What a browser gives a picture that states no size. */
const DEFAULT_VIEWPORT = [300, 150];

/** What an element takes from those around it. */
interface Surroundings {
  readonly viewport: Vec;
  readonly visible: boolean;
  /** The size that a `use` gives the `symbol` or `svg` that it shows. */
  readonly size?: readonly (number | undefined)[];
}

/** A group, with how deep the elements and the `use` elements in it nest. */
type Built = Group & {readonly depth: number; readonly uses: number};

function attributesOf(element: Element, [width, height]: Vec): Attributes {
  const text = (name: string): string | undefined => element.getAttribute(name)?.trim() || undefined;
  const length = (name: string): number | undefined => {
    const value = text(name);
    const whole = name === "r" ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height;
    return value === undefined || value === "auto" ? undefined : within(name, () => parseLength(value, whole));
  };
  return {text, length};
}

/** The viewport that an `svg` or `symbol` gives its children, and the map from their coordinates to its parent's. */
function innerViewport({text, length}: Attributes, {viewport, size}: Surroundings): [Vec, Affine] {
  const extent = ["width", "height"].map((name, d) => size?.[d] ?? length(name) ?? viewport[d]);
  const corner = translation([length("x") ?? 0, length("y") ?? 0]);
  const viewBox = text("viewBox");
  const box = viewBox && within("viewBox", () => parseViewBox(viewBox));
  if (!box || box[2] <= 0 || box[3] <= 0) return [extent, corner];
  return [box.slice(2), compose(corner, viewBoxMap(box, extent, text("preserveAspectRatio")))];
}

/** The curves that an SVG file shows, in its own user units, with y negated so that up stays up. */
export function readSvg(source: string, context: ReadContext): Curve[] {
  const root = parseSvg(source);
  const styleOf = styleSheet(root, (sentence) => context.note(sentence));
  const byId = new Map(
    [...root.getElementsByTagName("*")].reverse().map((element) => [element.getAttribute("id"), element]),
  );
  const skipped = new Skipped();
  const reused = new Map<string, Built>();
  const open: Element[] = [];
  let visits = 0;

  const follow = (use: Element, id: string, around: Surroundings): Built[] => {
    const target = id.startsWith("#") && byId.get(id.slice(1));
    if (!target) {
      skipped.add("<use> of something not in the file");
      return [];
    }
    if (open.includes(target)) throw new ShapeError(`line ${use.lineNumber}: ${quote(id)} uses itself`);
    const key = JSON.stringify([id, around]);
    const built = reused.get(key) ?? build(target, around);
    reused.set(key, built);
    return [built];
  };

  const build = (element: Element, around: Surroundings): Built => {
    checkCount(++visits, 2 * LIMITS.elements, "elements, counting each use");
    checkNesting(open.push(element), "elements", MAX_DEPTH);
    const tag = element.namespaceURI === root.namespaceURI ? (element.localName ?? "") : "";
    const here = <T>(work: () => T): T => within(`line ${element.lineNumber}: <${tag}>`, work);
    const attributes = attributesOf(element, around.viewport);
    const style = styleOf(element);
    const property = (name: string): string | undefined => style[name] ?? attributes.text(name);
    const visibility = property("visibility")?.replace("inherit", "");
    const visible = visibility ? visibility === "visible" : around.visible;
    const read = SHAPE_READERS.get(tag);
    const isViewport = tag === "svg" || (tag === "symbol" && around.size !== undefined);
    const curves: Curve[] = [];
    let children: Built[] = [];
    let inner = IDENTITY;
    if (PICTURES.includes(tag)) skipped.add(`<${tag}>`);
    else if (read || isViewport || tag === "use" || CONTAINERS.includes(tag)) {
      if ((property("display") === "none" && tag !== "symbol") || (read && !visible)) skipped.add("hidden");
      else if (property("transform") && /fill|stroke|content|border/.test(style["transform-box"] ?? ""))
        skipped.add("with a transform-box");
      else if (read) {
        const title = [...element.children].find((child) => child.localName === "title")?.textContent;
        const name = title || attributes.text("id");
        here(() =>
          read(attributes, (found) => {
            context.count(found.points.length);
            curves.push(name ? {...found, name} : found);
          }),
        );
        if (curves.length === 0) skipped.add(`<${tag}> of no size`);
      } else if (tag === "use") {
        const [x = 0, y = 0, ...size] = here(() => ["x", "y", "width", "height"].map(attributes.length));
        inner = translation([x, y]);
        const id = attributes.text("href") ?? element.getAttributeNS("http://www.w3.org/1999/xlink", "href") ?? "";
        children = follow(element, id, {viewport: around.viewport, visible, size});
      } else {
        const [viewport, map] = isViewport
          ? here(() => innerViewport(attributes, around))
          : [around.viewport, IDENTITY];
        if (element !== root) inner = map;
        // A switch shows its first child that asks for nothing special.
        const plain = (child: Element): boolean =>
          !child.hasAttribute("requiredExtensions") && !child.hasAttribute("systemLanguage");
        const shown = tag === "switch" ? [...element.children].filter(plain).slice(0, 1) : [...element.children];
        children = shown.map((child) => build(child, {viewport, visible}));
      }
    }
    open.pop();
    const depth = children.reduce((most, child) => Math.max(most, child.depth), 0) + 1;
    const uses = children.reduce((most, child) => Math.max(most, child.uses), 0) + Number(tag === "use");
    checkNesting(depth, "elements", MAX_DEPTH);
    checkNesting(uses, "<use> elements");
    const contents = group([...curves, ...children.map((child) => once(child, IDENTITY))]);
    if (contents.points === 0) return {...contents, depth, uses};
    if (["clip-path", "mask"].some((name) => (property(name) ?? "none") !== "none"))
      context.note("clips and masks are ignored, so curves are whole");
    const own = here(() =>
      about(
        parseOrigin(property("transform-origin") ?? "0 0", around.viewport),
        parseTransform(property("transform") ?? "", around.viewport),
      ),
    );
    return {...group([once(contents, compose(own, inner))]), depth, uses};
  };

  const curves = unfold(build(root, {viewport: DEFAULT_VIEWPORT, visible: true}), scaling(1, -1));
  skipped.report(curves, (sentence) => context.note(sentence));
  return curves;
}

function once(contents: Group, map: Affine): Copies {
  return {type: "copies", group: contents, count: 1, map: () => map};
}
