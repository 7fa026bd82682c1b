import {viewChoice} from "../../drawing/shapes/surface-views.js";
import {t} from "../../i18n/t.js";
import {openTool, selectedShape, type ToolName, type WorkbenchState} from "../state/state.js";
import {blendTool} from "./blend.js";
import {evaluateTool} from "./evaluate.js";
import {fitTool} from "./fit.js";
import {knotsTool} from "./knots.js";
import {offsetTool} from "./offset.js";
import {pointsTool} from "./points.js";
import {refineTool} from "./refine.js";
import {reparametriseTool} from "./reparametrise.js";
import {revolveTool} from "./revolve.js";
import type {Controls, Tool} from "./tool.js";

export const TOOLS: Record<ToolName, Tool> = {
  blend: blendTool,
  points: pointsTool,
  evaluate: evaluateTool,
  knots: knotsTool,
  refine: refineTool,
  fit: fitTool,
  revolve: revolveTool,
  reparametrise: reparametriseTool,
  offset: offsetTool,
  shading: {
    title: t`Shading`,
    help: t`Zebra stripes and curvature show flaws that plain shading hides.`,
    chapter: {page: "de-boor", text: t`surfaces`},
    controls: () => [viewChoice],
  },
};

export function toolControls(state: WorkbenchState): Controls {
  const [shape, tool] = [selectedShape(state), openTool(state)];
  return (shape && tool && TOOLS[tool].controls?.(state, shape)) ?? [];
}
