import type {Layout} from "../drawing/layout.js";
import {flattenMarks} from "../drawing/marks.js";
import {element, hasScreen} from "./dom.js";
import type {ShadedView} from "./shaded/view.js";

/** Beyond this a projector gains nothing that the eye can see. */
const MOST_PIXELS_PER_UNIT = 3;

/** A figure's WebGL canvas. It loads the renderer when first asked to draw a mesh, and calls `ready` once it knows whether it can. */
export class Shading {
  private readonly canvas = element("canvas", {"aria-hidden": "true"});
  private view?: ShadedView;
  private requested = false;
  /** True while the renderer is on its way. */
  loading = false;

  constructor(
    private readonly frame: HTMLElement,
    private readonly ready: () => void,
  ) {}

  /** Draws the layout's meshes, and says whether it did. If not, they are left to SVG. */
  draw<State>({panels, width, height}: Layout<State>, zoom: number): boolean {
    const shaded = panels.flatMap(({panel, projection}) => {
      const meshes = flattenMarks(panel.marks).filter((mark) => mark.kind === "mesh");
      return meshes.length > 0 ? {meshes, projection} : [];
    });
    if (shaded.length === 0) {
      this.canvas.hidden = true;
      return false;
    }
    if (!this.requested && hasScreen()) this.load();
    const drawn = this.view?.draw(shaded, width, height, Math.min(MOST_PIXELS_PER_UNIT, devicePixelRatio * zoom));
    this.canvas.hidden = !drawn;
    return Boolean(drawn);
  }

  private async load(): Promise<void> {
    this.requested = this.loading = true;
    // If it cannot be fetched, the SVG picture stays.
    const module = await import("./shaded/view.js").catch(() => undefined);
    this.view = module?.createShadedView(this.canvas);
    this.loading = false;
    if (this.view) this.frame.prepend(this.canvas);
    this.ready();
  }
}
