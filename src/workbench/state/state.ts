import type {Camera} from "../../drawing/scene.js";
import {CAMERA} from "../../drawing/shapes/net-panel.js";
import type {View} from "../../drawing/shapes/surface-views.js";
import type {Shape} from "../../formats/shape.js";
import {inOneUnit} from "../../formats/shape-units.js";
import type {KnotType} from "../../geometry/knot-types.js";
import type {Unit} from "../../geometry/units.js";
import {clamp, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {pointCount} from "./control-points.js";
import {fitViewport, type Viewport} from "./viewport.js";

export interface Item {
  readonly shape: Shape;
  /** Made by offsetting. It is drawn in purple, and left out when the whole sheet is offset. */
  readonly offset?: boolean;
  /** The points that this curve was fitted to. */
  readonly data?: readonly Vec[];
}

/** One drawing: what a file or a chapter's figure brought, and what has been made of it. */
export interface Sheet {
  readonly id: string;
  readonly name: string;
  readonly items: readonly Item[];
}

/** The settings of the Revolve tool. */
export interface Revolution {
  readonly axis: "x" | "y" | "z";
  readonly origin: Vec;
  readonly degrees: number;
}

export type ToolName =
  "points" | "evaluate" | "knots" | "refine" | "fit" | "revolve" | "reparametrise" | "offset" | "blend" | "shading";

/** Only `sheets` is the reader's work. The rest says what is selected and how it is seen. */
export interface WorkbenchState {
  /** Never empty. */
  readonly sheets: readonly Sheet[];
  /** The id of the sheet on show, and the indices of the shape and the selected control point. */
  readonly open: string;
  readonly shapeIndex: number;
  readonly pointIndex: number;
  /** By the sheet's id. */
  readonly viewports: Readonly<Record<string, Viewport>>;
  readonly camera: Camera;
  /** The canvas's width over its height. */
  readonly aspect: number;
  readonly tool: ToolName;
  /** Whether a click on the canvas adds a point, or picks a curve. */
  readonly adding: boolean;
  /** The selected curve was begun with a click, so its degree rises to 3 as its points come. */
  readonly drawing: boolean;
  /** The type of knots asked for last, along u and along v. */
  readonly types: readonly KnotType[];
  /** The RB parameter on trial. */
  readonly k: number;
  /** The parameters that the reader has chosen on the selected shape. */
  readonly u?: number;
  readonly v?: number;
  readonly revolution: Revolution;
  readonly axis: string;
  readonly view: View;
}

export type Change = Partial<WorkbenchState>;

export const DESKTOP_ASPECT = 1.3;

const TOOLS: Record<Shape["type"], readonly ToolName[]> = {
  curve: ["points", "evaluate", "knots", "refine", "fit", "revolve", "reparametrise", "offset"],
  surface: ["points", "evaluate", "knots", "refine", "shading"],
  blend: ["blend", "points"],
};

export function shapesOf({items}: Sheet): Shape[] {
  return items.map(({shape}) => shape);
}

/** All the shapes of a sheet are in one unit. */
export function sheetUnit({items}: Sheet): Unit | undefined {
  return items[0]?.shape.unit;
}

export function openSheet({sheets, open}: WorkbenchState): Sheet {
  return sheets.find(({id}) => id === open) ?? sheets[0];
}

export function openViewport(state: WorkbenchState): Viewport {
  return state.viewports[openSheet(state).id];
}

export function selectedIndex(state: WorkbenchState): number {
  return Math.min(state.shapeIndex, openSheet(state).items.length - 1);
}

export function selectedItem(state: WorkbenchState): Item | undefined {
  return openSheet(state).items[selectedIndex(state)];
}

/** The selected shape. An empty sheet has none. */
export function selectedShape(state: WorkbenchState): Shape | undefined {
  return selectedItem(state)?.shape;
}

export function selectedPoint(state: WorkbenchState, shape: Shape): number {
  return clamp(state.pointIndex, 0, pointCount(shape) - 1);
}

export function toolsFor(shape: Shape | undefined): readonly ToolName[] {
  return shape ? TOOLS[shape.type] : [];
}

export function openTool(state: WorkbenchState): ToolName | undefined {
  const tools = toolsFor(selectedShape(state));
  return tools.includes(state.tool) ? state.tool : tools[0];
}

export function shapeName({name, type}: Shape): string {
  return name || {curve: t`curve`, surface: t`surface`, blend: t`blend`}[type];
}

export function axisDirection({axis}: Revolution): Vec {
  return ["x", "y", "z"].map((name) => (name === axis ? 1 : 0));
}

export function newSheet(name: string, shapes: readonly Shape[]): Sheet {
  const id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
  return {id, name, items: inOneUnit(shapes).map((shape) => ({shape}))};
}

export function selectShape(shapeIndex: number): Change {
  return {shapeIndex, pointIndex: 0, k: 0, u: undefined, v: undefined, drawing: false};
}

export function showSheet(open: string): Change {
  return {open, adding: false, ...selectShape(0)};
}

export function initialState(sheets: readonly Sheet[], open = sheets[0].id): WorkbenchState {
  return {
    sheets,
    open,
    shapeIndex: 0,
    pointIndex: 0,
    viewports: Object.fromEntries(sheets.map((sheet) => [sheet.id, fitViewport(shapesOf(sheet), CAMERA)])),
    camera: CAMERA,
    aspect: DESKTOP_ASPECT,
    tool: "points",
    adding: false,
    drawing: false,
    types: ["quasi-uniform", "quasi-uniform"],
    k: 0,
    revolution: {axis: "y", origin: [0, 0, 0], degrees: 360},
    axis: "screen",
    view: "shaded",
  };
}

export function withViewport(state: WorkbenchState, viewport: Viewport, id = openSheet(state).id): Change {
  return {viewports: {...state.viewports, [id]: viewport}};
}
