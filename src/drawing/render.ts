import type {AnyFigure} from "./figure.js";
import {plainText} from "./label.js";
import {FULL_WIDTH, type Layout, layOut} from "./layout.js";
import {flattenMarks} from "./marks.js";
import {paintMeshes} from "./mesh/svg-shading.js";
import {messageNode} from "./message-node.js";
import {color, printColor} from "./palette.js";
import {type PanelCache, type PanelOptions, panelNode} from "./panel-node.js";
import type {RenderTarget} from "./render-target.js";
import type {Mark, Scene} from "./scene.js";
import {node, rectangle, type SvgNode, serialize} from "./svg-node.js";
import {type TextWriter, writeText} from "./text-node.js";

/** Draws with the page's fonts and theme. */
export const PAGE_TARGET: RenderTarget = {color, write: writeText};

/** In a picture as narrow as a phone's, labels shrink from 18 px to about 15, so that they cover less of it. */
const SMALL_TYPE = {belowWidth: 480, scale: 0.86};

/** A laid-out scene as one SVG group. */
export function sceneNode<State>(
  layout: Layout<State>,
  message: string | undefined,
  options: Pick<PanelOptions, "id"> & Partial<PanelOptions>,
  caches: PanelCache[] = [],
): SvgNode {
  const all = {
    target: PAGE_TARGET,
    paintMeshes,
    handles: true,
    typeScale: layout.width < SMALL_TYPE.belowWidth ? SMALL_TYPE.scale : 1,
    ...options,
  };
  while (caches.length < layout.panels.length) caches.push({labelPositions: new Map()});
  return node("g", {fill: "none", "stroke-linecap": "round", "stroke-linejoin": "round"}, [
    ...layout.panels.map((placed, i) => panelNode(placed, {...all, id: `${options.id}-clip-${i}`}, caches[i])),
    ...(message ? [messageNode(message, layout.width, layout.height, all.target)] : []),
  ]);
}

/** A scene for use away from its chapter, where its links would lead nowhere. */
function unlinked<State>(scene: Scene<State>): Scene<State> {
  const plain = (mark: Mark<State>): Mark<State> => (mark.kind === "box" ? {...mark, href: undefined} : mark);
  return {...scene, panels: scene.panels.map((panel) => ({...panel, marks: flattenMarks(panel.marks).map(plain)}))};
}

/** A figure's default state as a still picture for a page of the site. */
export function stillPicture(figure: AnyFigure): string {
  const scene = unlinked(figure.scene(figure.state));
  const layout = layOut(scene, FULL_WIDTH);
  const attributes = {
    class: "picture",
    viewBox: `0 0 ${layout.width} ${layout.height}`,
    role: "img",
    "aria-label": plainText(figure.title),
  };
  return serialize(node("svg", attributes, [sceneNode(layout, scene.message, {id: figure.id})]));
}

export function svgFile({width, height}: {width: number; height: number}, content: readonly SvgNode[]): string {
  const attributes = {xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`};
  return `${serialize(node("svg", attributes, content))}\n`;
}

/** A scene as an SVG file that needs no stylesheet and, given an outline writer, no fonts. */
export function standaloneSvg<State>(figure: AnyFigure, scene: Scene<State>, write: TextWriter): string {
  const layout = layOut(unlinked(scene), FULL_WIDTH);
  const {width, height} = layout;
  return svgFile(layout, [
    node("title", {}, plainText(figure.title)),
    node("desc", {}, plainText(figure.caption)),
    rectangle({left: 0, top: 0, width, height}, {fill: printColor("paper")}),
    sceneNode(layout, scene.message, {id: figure.id, target: {color: printColor, write}}),
  ]);
}
