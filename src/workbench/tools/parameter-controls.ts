// What the tools that work at one parameter share: its sliders, and the graph of the basis functions.

import {layOut} from "../../drawing/layout.js";
import {sceneNode} from "../../drawing/render.js";
import {node, serialize} from "../../drawing/svg-node.js";
import type {Spline} from "../../formats/shape.js";
import {t} from "../../i18n/t.js";
import {element} from "../../ui/dom.js";
import type {WorkbenchContext} from "../context.js";
import {directionsOf, domainAlong, parametersOn} from "../state/parameters.js";
import {openTool, selectedShape, type ToolName, type WorkbenchState} from "../state/state.js";
import {basisPanel} from "./basis-functions.js";
import type {Controls} from "./tool.js";

/** About the inspector's width, in pixels. */
const GRAPH_WIDTH = 350;

export function parameterSliders(state: WorkbenchState, shape: Spline): Controls {
  return directionsOf(shape).map((direction) => {
    const [key, [min, max]] = ["uv"[direction], domainAlong(shape, direction)];
    const derived = {get: () => parametersOn(state, shape)[direction], set: (value: number) => ({[key]: value})};
    return {kind: "slider", key, text: t`parameter $${key}$`, min, max, tone: "teal", derived};
  });
}

/** Runs `update` whenever the shape or its parameters change while this tool is open, during a drag too. */
export function watchParameters(
  {store}: WorkbenchContext,
  tool: ToolName,
  update: (shape: Spline, parameters: number[]) => void,
): void {
  let shown: unknown[] = [];
  store.on("change", () => {
    if (openTool(store.state) !== tool) return;
    const shape = selectedShape(store.state) as Spline;
    const parameters = parametersOn(store.state, shape);
    if ([shape, ...parameters].every((part, i) => part === shown[i])) return;
    shown = [shape, ...parameters];
    update(shape, parameters);
  });
}

export function basisGraph(context: WorkbenchContext, tool: ToolName): HTMLElement {
  const root = element("div", {class: "workbench-basis", role: "img", "aria-label": t`Graph of the basis functions`});
  watchParameters(context, tool, (shape, parameters) => {
    const layout = layOut({panels: parameters.map((at, direction) => basisPanel(shape, direction, at))}, GRAPH_WIDTH);
    const picture = sceneNode(layout, undefined, {id: `workbench-basis-${tool}`});
    root.innerHTML = serialize(
      node("svg", {class: "picture", viewBox: `0 0 ${layout.width} ${layout.height}`}, [picture]),
    );
  });
  return root;
}
