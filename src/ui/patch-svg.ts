import {select} from "d3-selection";
import type {SvgNode} from "../drawing/svg-node.js";

const SVG = "http://www.w3.org/2000/svg";
const drawn = new WeakMap<Element, SvgNode>();

function key({tag, attributes}: SvgNode, index: number): string {
  return attributes["data-handle"] === undefined ? `${tag} ${index}` : `#${attributes["data-handle"]}`;
}

export function createSvg(tag: string): SVGElement {
  return document.createElementNS(SVG, tag);
}

/** Makes an element match a node, touching only what changed. A handle keeps its element from frame to frame. */
export function patchSvg(target: Element, next: SvgNode): void {
  const previous = drawn.get(target);
  drawn.set(target, next);
  for (const name in {...previous?.attributes, ...next.attributes}) {
    const value = next.attributes[name];
    if (value === previous?.attributes[name]) continue;
    if (value === undefined) target.removeAttribute(name);
    else target.setAttribute(name, String(value));
  }
  const {children} = next;
  if (typeof children === "string") {
    if (children !== previous?.children) target.textContent = children;
    return;
  }
  const before = previous?.children;
  if (typeof before !== "object") target.replaceChildren();
  const unchanged =
    typeof before === "object" &&
    before.length === children.length &&
    children.every((child, i) => key(child, i) === key(before[i], i));
  if (!unchanged) {
    select(target)
      .selectChildren<SVGElement, SvgNode>()
      .data(children, key)
      .join((enter) => enter.append(({tag}) => createSvg(tag)));
  }
  let child = target.firstElementChild;
  for (let i = 0; child; i++, child = child.nextElementSibling) patchSvg(child, children[i]);
}
