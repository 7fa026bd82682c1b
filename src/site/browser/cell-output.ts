// A cell that depends on a figure runs on every step of a drag, and Framework then replaces the element that it showed.
// Drawing a chart or a formula that often is too slow. So such a cell returns an empty element that only says what to
// draw, and the drawing stays beside it, in an element that lasts.
//
// One rule says when to draw: what is on the screen is redrawn at most every THROTTLE_MS, and always once more
// after the last change. What is off the screen waits until it scrolls in, or until the changes stop.

import {FULL_WIDTH} from "../../drawing/layout.js";
import {element, hasScreen, watchNearScreen} from "../../ui/dom.js";
import type {LazyModule} from "./lazy-module.js";

/** Ten redraws a second still read as motion, and leave five frames in six to the figure alone. */
const THROTTLE_MS = 100;
/** Outputs that change together are drawn a frame apart, so that no one step of a drag pays for them all. */
const FRAME_MS = 17;
/** Longer than the gap between two steps of a slow drag, or between two repeats of a held key. */
const PAUSE_MS = 400;
/** Drawing starts this many pixels before an output scrolls into view. */
const SCREEN_MARGIN = 100;

export interface Drawing {
  /** What `draw` needs. */
  readonly library: LazyModule<unknown>;
  draw(holder: HTMLElement, width: number): void;
  /** A formula's source. The same source is not set twice, so a page that is only read never loads KaTeX. */
  readonly tex?: string;
}

let lastDrawnAt = Number.NEGATIVE_INFINITY;

/** What one cell shows, through all of its runs. */
class Output {
  readonly root = document.createElement("cell-output");
  /** The element that the cell returned last. */
  request?: Element;
  private drawing?: Drawing;
  private stale = false;
  private onScreen = !hasScreen();
  private width = FULL_WIDTH;
  private drawnAt = Number.NEGATIVE_INFINITY;
  private timer?: ReturnType<typeof setTimeout>;

  /** `content` is the drawing that the build left in the page, if there is one. */
  constructor(
    container: Element,
    private readonly content: HTMLElement = element("span", {class: "cell-content"}),
  ) {
    this.root.append(content);
    if (!hasScreen()) return;
    watchNearScreen(container, SCREEN_MARGIN, (near) => {
      this.onScreen = near;
      if (near) this.draw();
    });
    new ResizeObserver(([{contentRect}]) => {
      const width = Math.round(contentRect.width);
      if (width === this.width || width === 0) return;
      [this.width, this.stale] = [width, true];
      if (this.onScreen || this.drawnAt >= 0) this.schedule();
    }).observe(container);
    addEventListener("beforeprint", () => this.draw());
  }

  show(drawing: Drawing): void {
    // After a cell's first run, the built page is right already, unless a link has set a figure's state.
    const built = !this.drawing && this.content.hasChildNodes() && !location.hash.includes("~");
    [this.drawing, this.stale] = [drawing, true];
    if (this.onScreen || !built) this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const wait = this.onScreen ? this.drawnAt + THROTTLE_MS - performance.now() : PAUSE_MS;
    this.timer = setTimeout(() => this.drawInTurn(), Math.max(0, wait));
  }

  private drawInTurn(): void {
    const wait = lastDrawnAt + FRAME_MS - performance.now();
    const overdue = performance.now() > this.drawnAt + 2 * THROTTLE_MS;
    if (wait > 0 && !overdue) this.timer = setTimeout(() => this.drawInTurn(), wait);
    else this.draw();
  }

  private draw(): void {
    const {drawing, content} = this;
    if (!drawing || !this.stale || (drawing.tex !== undefined && drawing.tex === content.dataset.tex)) return;
    if (!drawing.library.module) {
      drawing.library.load().then(() => this.draw());
      return;
    }
    [this.stale, this.drawnAt] = [false, performance.now()];
    try {
      drawing.draw(content, this.width);
    } catch (error) {
      // The cell itself has finished, so Framework cannot show this error.
      content.replaceChildren(element("span", {class: "observablehq--inspect observablehq--error"}, String(error)));
    }
    lastDrawnAt = performance.now();
    if (drawing.tex === undefined) delete content.dataset.tex;
    else content.dataset.tex = drawing.tex;
  }
}

// Framework marks each cell's place with a comment, and puts what the cell shows just before it.
const outputs = new WeakMap<Node, Output>();
const builtDrawings = new WeakMap<Node, HTMLElement>();
for (const wrapper of document.querySelectorAll("observablehq-loading")) {
  const content = wrapper.querySelector<HTMLElement>(":scope > cell-output > .cell-content");
  if (content && wrapper.nextSibling) builtDrawings.set(wrapper.nextSibling, content);
}

/** What the cell returns. Once it is in the page, it finds the cell's output by its place, and hands it the drawing. */
class DrawRequest extends HTMLElement {
  kind = "";
  drawing?: Drawing;
  private output?: Output;

  connectedCallback(): void {
    const {drawing, parentElement} = this;
    if (!drawing || !parentElement) return;
    const place = this.nextSibling instanceof Comment ? this.nextSibling : this;
    const last = outputs.get(place);
    // A cell may display several drawings in one run. Only one of them takes over the output of the run before.
    const taken = last?.request !== this && last?.request?.isConnected;
    const output = (!taken && last) || new Output(parentElement, taken ? undefined : builtDrawings.get(place));
    if (!taken) outputs.set(place, output);
    [this.output, output.request] = [output, this];
    if (output.root.className !== this.kind) output.root.className = this.kind;
    output.show(drawing);
    if (output.root.nextSibling !== this) this.before(output.root);
  }

  disconnectedCallback(): void {
    // The cell's next request arrives at once, unless the cell has failed or shows something else now.
    queueMicrotask(() => this.output?.request === this && !this.isConnected && this.output.root.remove());
  }
}
customElements.define("draw-request", DrawRequest);

/** An element for a cell to show. `kind` becomes the class of the drawing's container. */
export function cellOutput(kind: string, drawing: Drawing): HTMLElement {
  return Object.assign(document.createElement("draw-request"), {hidden: true, kind, drawing});
}
