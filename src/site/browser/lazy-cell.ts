// A cell runs on every step of a drag, but what it shows is drawn only while someone can see it.

import {FULL_WIDTH} from "../../drawing/layout.js";
import {element, hasScreen, watchNearScreen} from "../../ui/dom.js";
import {type Paced, redraw} from "./pacing.js";

export interface Drawing {
  /** Resolves once `draw` can run. */
  readonly ready: Library<unknown>;
  draw(holder: HTMLElement, width: number): void;
  /** Draws one step of a gesture, reusing what it can of the drawing that is there. */
  draft(holder: HTMLElement, width: number): void;
  /** Equal for drawings that look the same at any width. */
  readonly identity?: string;
}

/** A module that is fetched when first needed, and at hand from then on. */
export class Library<Module> {
  module?: Module;
  private loading?: Promise<Module>;

  constructor(private readonly fetchModule: () => Promise<Module>) {}

  async load(): Promise<void> {
    this.loading ??= this.fetchModule();
    this.module = await this.loading;
  }
}

const TAG = "cell-output";
const MARKER_TAG = "cell-marker";

/** What one cell shows. It outlives the elements that the cell returns, one after another. */
class Slot implements Paced {
  readonly output = document.createElement(TAG);
  /** The element that the cell returned last. */
  marker?: Element;
  private readonly content: HTMLElement;
  private pending?: Drawing;
  private latest?: Drawing;
  near = !hasScreen();
  private width = FULL_WIDTH;
  private drawn = false;
  /** That of the finished drawing on show. The build leaves it in the page. */
  private identity?: string;

  constructor(holder: Element, still?: Element) {
    this.content = (still as HTMLElement) ?? element("span", {class: "cell-content"});
    this.identity = this.content.dataset.identity;
    this.output.append(this.content);
    if (!hasScreen()) return;
    watchNearScreen(holder, 100, (near) => {
      this.near = near;
      if (near) this.finish();
    });
    new ResizeObserver(([{contentRect}]) => {
      const width = Math.round(contentRect.width);
      if (width === this.width || width === 0) return;
      this.width = width;
      this.pending ??= this.latest;
      if (this.near || this.drawn) requestAnimationFrame(() => this.finish());
    }).observe(holder);
    addEventListener("beforeprint", () => this.finish());
  }

  show(drawing: Drawing): void {
    const changed = this.latest !== undefined || location.hash.includes("~");
    this.pending = this.latest = drawing;
    if (this.near || changed) redraw(this);
  }

  draft(): void {
    const drawing = this.pending;
    if (!drawing?.ready.module || this.shows(drawing)) {
      this.finish();
      return;
    }
    drawing.draft(this.content, this.width);
    this.identity = undefined;
  }

  private shows({identity}: Drawing): boolean {
    return identity !== undefined && identity === this.identity;
  }

  finish(): void {
    const drawing = this.pending;
    if (!drawing || this.shows(drawing)) return;
    if (!drawing.ready.module) {
      drawing.ready.load().then(() => this.finish());
      return;
    }
    this.pending = undefined;
    this.drawn = true;
    drawing.draw(this.content, this.width);
    this.identity = drawing.identity;
    if (!hasScreen() && this.identity !== undefined) this.content.dataset.identity = this.identity;
  }
}

// Framework marks each cell's place with a comment, and puts what the cell shows just before it.
const slots = new WeakMap<Node, Slot>();
const stills = new WeakMap<Node, Element>();
for (const content of document.querySelectorAll("observablehq-loading .cell-content")) {
  const place = content.closest("observablehq-loading")?.nextSibling;
  if (place) stills.set(place, content);
}

/** What a cell returns. It is empty, and its slot's output stays beside it, since moving that would lay it out anew. */
class CellMarker extends HTMLElement {
  kind = "";
  drawing?: Drawing;
  private home?: Slot;

  connectedCallback(): void {
    const {drawing, parentElement} = this;
    if (!drawing || !parentElement) return;
    const place = this.nextSibling instanceof Comment ? this.nextSibling : this;
    const slot = slots.get(place) ?? new Slot(parentElement, stills.get(place));
    slots.set(place, slot);
    [this.home, slot.marker] = [slot, this];
    if (slot.output.className !== this.kind) slot.output.className = this.kind;
    slot.show(drawing);
    if (!slot.output.isConnected) this.before(slot.output);
  }

  disconnectedCallback(): void {
    // The cell's next marker arrives at once, unless it has failed or shows something else now.
    queueMicrotask(() => this.home?.marker === this && !this.isConnected && this.home.output.remove());
  }
}
customElements.define(MARKER_TAG, CellMarker);

/** An element for a cell to show. */
export function lazyOutput(kind: string, drawing: Drawing): HTMLElement {
  return Object.assign(document.createElement(MARKER_TAG), {hidden: true, kind, drawing});
}
