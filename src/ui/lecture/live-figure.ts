import {easeSinInOut} from "d3";
import type {Details} from "../../drawing/details.js";
import {controlPanel} from "../controls/panel.js";
import {element} from "../dom.js";
import {FigureView} from "../figure-view.js";
import {listenToKeyboard} from "../keyboard.js";
import {listenToPointer} from "../pointer.js";
import {announcer, showReadouts} from "../readouts.js";
import {Store} from "../store.js";
import {DetailsPanel} from "./details-panel.js";
import type {DetailKind} from "./format.js";
import {transition} from "./transition.js";

/** A figure with its values, formula, chart and controls, as the player and the editor show it. */
export class LiveFigure {
  readonly store: Store<object>;
  readonly details: DetailsPanel;
  readonly root: HTMLElement;
  readonly side: HTMLElement;
  readonly controls: HTMLElement;
  /** Called at the end of each gesture and of each move. */
  onSettled?: () => void;
  private readonly view: FigureView<object>;
  private moving?: {frame: number; to: object};

  constructor(details: Details) {
    const store = new Store<object>(details.figure);
    const view = new FigureView(store);
    const stage = element("div", {class: "figure-stage"}, view.frame);
    const readouts = element("dl", {class: "figure-readouts"});
    const notice = element("p", {class: "figure-notice", role: "status"});
    [this.store, this.view] = [store, view];
    this.details = new DetailsPanel(details, store);
    this.controls = controlPanel(store);
    this.side = element(
      "div",
      {class: "figure-side"},
      readouts,
      this.details.formula,
      this.details.chart,
      this.controls,
      notice,
    );
    this.root = element("figure", {"data-figure": details.figure.id}, stage, this.side, announcer(store));
    Object.defineProperty(this.root, "value", {get: () => store.lastValid});

    store.on("change", () => {
      view.draw();
      showReadouts(readouts, store);
    });
    store.on("notice", () => {
      notice.textContent = store.notice;
    });
    store.on("commit", () => {
      this.details.draw();
      this.onSettled?.();
    });
    // Drawing changes the frame's height, which an observer may not do while it reports.
    new ResizeObserver(() =>
      requestAnimationFrame(() => stage.clientWidth > 0 && view.resize(stage.clientWidth, true) && view.draw()),
    ).observe(stage);
    this.root.addEventListener("pointerdown", () => this.finishMove(), {capture: true});
    listenToPointer(store, view);
    listenToKeyboard(store, view, this.root);
  }

  /** Width over height. */
  get aspect(): number {
    return this.view.layout.width / this.view.layout.height;
  }

  show(state: object, kinds: readonly DetailKind[]): void {
    this.stop();
    this.details.choose(kinds);
    // A copy counts as a change, so that everything is drawn.
    this.store.replace({...state});
  }

  /** Goes to a state from wherever the figure is, gradually unless the reader has asked for reduced motion. */
  moveTo(to: object): void {
    this.stop();
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const move = calm ? undefined : transition(this.store.figure, this.store.lastValid, to);
    const began = performance.now();
    const tick = (): void => {
      const share = move ? (performance.now() - began) / 1000 / move.seconds : 1;
      this.moving = {frame: requestAnimationFrame(tick), to};
      if (move && share < 1) this.store.update(() => move.at(easeSinInOut(share)));
      else this.finishMove();
    };
    this.root.ariaBusy = "true";
    tick();
  }

  /** Stops a move, and any slider that is playing. */
  stop(): void {
    if (this.moving) cancelAnimationFrame(this.moving.frame);
    this.moving = undefined;
    this.root.ariaBusy = null;
    for (const play of this.controls.querySelectorAll<HTMLElement>('.play[aria-pressed="true"]')) play.click();
  }

  private finishMove(): void {
    const to = this.moving?.to;
    if (!to) return;
    this.stop();
    this.store.replace({...to});
  }
}

const made = new Map<string, LiveFigure>();

/** A page has one of each figure, which its steps share: a shaded one holds on to its picture for as long as the page lasts. */
export function liveFigure(details: Details): LiveFigure {
  const figure = made.get(details.figure.id) ?? new LiveFigure(details);
  made.set(details.figure.id, figure);
  return figure;
}
