import {plainText} from "../drawing/label.js";
import {FULL_WIDTH, type Layout, layOut, NARROW} from "../drawing/layout.js";
import {paintMeshes} from "../drawing/mesh/svg-shading.js";
import type {PanelCache, PanelOptions} from "../drawing/panel-node.js";
import {sceneNode} from "../drawing/render.js";
import type {Scene} from "../drawing/scene.js";
import {node} from "../drawing/svg-node.js";
import {element, hasScreen} from "./dom.js";
import {backdropLayer, handleLayer, type PlacedHandle, placeHandles} from "./handle-layer.js";
import {createSvg, patchSvg} from "./patch-svg.js";
import {Shading} from "./shading.js";
import type {Store} from "./store.js";

/** A live figure's picture: it draws the store's scene at the size that it has on the screen. */
export class FigureView<State extends object> {
  readonly svg = createSvg("svg");
  readonly frame = element("div", {class: "figure-frame"}, this.svg);
  layout: Layout<State> = {width: FULL_WIDTH, height: 0, panels: []};
  handles: PlacedHandle<State>[] = [];
  /** Screen pixels to one of the picture's own. */
  zoom = 1;
  private readonly shading = new Shading(this.frame, () => this.draw());
  private width = FULL_WIDTH;
  private adopted?: State;
  private readonly caches: PanelCache[] = [];
  /** Whether it was last drawn in a gesture, when labels keep their sides and SVG meshes are painted roughly. */
  private drafted = false;
  private heldWindows?: Scene<State>["panels"];

  constructor(private readonly store: Store<State>) {
    store.on("commit", () => this.drafted && this.draw());
  }

  /** Shows a picture made earlier, until the first drawing. */
  adopt(picture: Element | null): void {
    for (const {name, value} of picture?.attributes ?? []) this.svg.setAttribute(name, value);
    this.svg.append(...(picture?.children ?? []));
    this.adopted = this.store.state;
  }

  /** Takes the width that the page gives it, and says whether that calls for a new drawing. */
  resize(screenWidth: number, magnified: boolean): boolean {
    const width = magnified && screenWidth > FULL_WIDTH / 1.5 ? FULL_WIDTH : Math.round(screenWidth);
    return this.setSize(width, screenWidth);
  }

  /** Like `resize`, but it shrinks to a height too. Panels that would stack stand side by side, if they are larger so. */
  fitInto(screenWidth: number, screenHeight: number): boolean {
    const {scene} = this.store;
    const fitted = (width: number): {width: number; shown: number; area: number} => {
      const {height} = layOut(scene, width);
      const zoom = Math.min(screenWidth / width, screenHeight / height);
      return {width, shown: Math.floor(zoom * width), area: zoom ** 2 * width * height};
    };
    const usual = fitted(screenWidth);
    const abreast = scene.panels.length > 1 && screenWidth < NARROW ? fitted(NARROW) : usual;
    const {width, shown} = abreast.area > usual.area ? abreast : usual;
    this.frame.style.setProperty("--fitted-width", `${shown}px`);
    return this.setSize(width, shown);
  }

  private setSize(width: number, screenWidth: number): boolean {
    const changed = width !== this.width || Math.abs(screenWidth / width - this.zoom) > 0.01;
    [this.width, this.zoom] = [width, screenWidth / width];
    return changed;
  }

  get held(): boolean {
    return this.heldWindows !== undefined;
  }

  /** While held, each panel keeps its window, so that the view does not rescale under a drag. */
  hold(held: boolean): void {
    const wasHeld = this.held;
    this.heldWindows = held ? this.layout.panels.map(({panel}) => panel) : undefined;
    // A draft is drawn again anyway, when its gesture is committed.
    if (wasHeld && !held && !this.drafted) this.draw();
  }

  draw(): void {
    const {scene, figure} = this.store;
    const panels = scene.panels.map((panel, i) => {
      const {x, y, center} = (!panel.navigate && this.heldWindows?.[i]) || panel;
      return {...panel, x, y, center};
    });
    this.layout = layOut({...scene, panels}, this.width);
    this.handles = placeHandles(this.layout);
    const {width, height} = this.layout;
    const shaded = this.shading.draw(this.layout, this.zoom);
    // Painting meshes in SVG is slow, and the adopted picture has them already.
    if (this.shading.loading && this.adopted === this.store.state) return;
    this.adopted = undefined;
    // A handle of the adopted picture may have the focus.
    const focused = this.svg.querySelector(":focus")?.getAttribute("data-handle");
    const moving = this.store.inGesture;
    this.drafted = moving;
    const paint: PanelOptions["paintMeshes"] = (meshes, view) => (shaded ? [] : paintMeshes(meshes, view, moving));
    const options = {id: figure.id, handles: false, moving, paintMeshes: paint};
    const picture = sceneNode(this.layout, scene.message, options, this.caches);
    const attributes = {
      class: "picture",
      viewBox: `0 0 ${width} ${height}`,
      role: "group",
      "aria-label": plainText(figure.title),
    };
    patchSvg(this.svg, node("svg", attributes, [backdropLayer(this.layout), picture, handleLayer(this.handles)]));
    if (focused && !this.svg.contains(document.activeElement)) this.focus(focused);
    this.frame.style.setProperty("--aspect", (width / height).toFixed(4));
    this.frame.toggleAttribute("data-live", hasScreen());
  }

  /** A pointer's place in the picture's own pixels. */
  locate({clientX, clientY}: MouseEvent): [number, number] {
    const box = this.svg.getBoundingClientRect();
    const scale = this.layout.width / box.width;
    return [(clientX - box.left) * scale, (clientY - box.top) * scale];
  }

  handle(id: string | null | undefined): PlacedHandle<State> | undefined {
    return this.handles.find(({mark}) => mark.id === id);
  }

  focus(id: string): void {
    this.svg.querySelector<SVGElement>(`[data-handle="${CSS.escape(id)}"]`)?.focus({preventScroll: true});
  }
}
