import type {Figure} from "../drawing/figure.js";
import {layOut} from "../drawing/layout.js";
import {linkedState} from "../drawing/linked-state.js";
import {provenance} from "../drawing/provenance.js";
import {sentence, withFullStop} from "../i18n/sentence.js";
import {t} from "../i18n/t.js";
import {controlPanel} from "./controls/panel.js";
import {coordinateEditor} from "./coordinate-editor.js";
import {element, hasScreen, isEmbedded, scrollPageTo, watchNearScreen} from "./dom.js";
import {FigureView} from "./figure-view.js";
import {fillsWindow, fitFigure} from "./fit-figure.js";
import type {Host} from "./host.js";
import {listenToKeyboard} from "./keyboard.js";
import {carriedState} from "./language-switch.js";
import {listenToPointer} from "./pointer.js";
import {announcer, showReadouts} from "./readouts.js";
import {Store} from "./store.js";
import {setProse} from "./text-with-math.js";
import {toolbar} from "./toolbar.js";

/** A figure comes alive this many pixels before it scrolls into view. */
const WAKE_MARGIN = 150;
/** The width that a bare figure is drawn at, until the page has measured it. */
const CARD_WIDTH = 315;
/** The text column's width on a 390 px phone. */
const PHONE_WIDTH = 358;

export interface MountOptions<State> {
  /** Only the picture and its handles, as on a card. */
  readonly bare?: boolean;
  /** The state to start from, in place of the default that Reset returns to. */
  readonly start?: State;
  /** More ways to work the picture, such as `listenToNavigation`. */
  readonly listen?: (store: Store<State & object>, view: FigureView<State & object>) => void;
}

/** A live figure. Its `value` is its state, and it fires `input` on each change, like any Observable input. */
export type FigureElement<State extends object> = HTMLElement & {value: State; readonly store: Store<State>};

function caption<State extends object>(figure: Figure<State>): HTMLElement {
  const origin = provenance(figure);
  return element(
    "figcaption",
    {},
    setProse(element("strong"), withFullStop(figure.title)),
    " ",
    setProse(element("span"), figure.caption),
    " ",
    origin && element("span", {class: "provenance"}, withFullStop(origin)),
  );
}

function noticeLine<State extends object>(store: Store<State>): HTMLElement {
  const line = element("p", {class: "figure-notice", role: "status"});
  store.on("notice", () => {
    line.textContent = store.notice;
  });
  return line;
}

/** Takes the state from the page's address, now and whenever a link to this figure is followed. */
function followLinks<State extends object>(store: Store<State>, root: HTMLElement): void {
  const follow = (): void => {
    try {
      const state = linkedState(store.figure, location.hash);
      if (state) store.replace(state);
      else if (location.hash !== `#${root.id}`) return;
    } catch (error) {
      store.replace(store.figure.state);
      store.say(
        sentence(t`The figure shows its default, because the link could not be used: ${(error as Error).message}`),
      );
    }
    if (!isEmbedded()) requestAnimationFrame(() => scrollPageTo(root, "start"));
  };
  addEventListener("hashchange", follow);
  follow();
}

/** Draws once the figure has come near the screen, and again when its state or its width changes. */
function drawWhenSeen<State extends object>(
  store: Store<State>,
  view: FigureView<State>,
  root: HTMLElement,
  draw: () => void,
): void {
  let reached = false;
  let stale = true;
  const refresh = (): void => {
    if (stale) draw();
    stale = false;
  };
  const measure = (): void => {
    if (fitFigure(root, view)) stale = true;
    refresh();
  };
  watchNearScreen(root, WAKE_MARGIN, (near) => {
    reached ||= near;
    if (near) measure();
  });
  // Drawing changes the frame's height, which an observer may not do while it reports.
  let observedWidth = 0;
  new ResizeObserver(([{contentRect}]) => {
    if (reached && contentRect.width !== observedWidth) requestAnimationFrame(measure);
    observedWidth = contentRect.width;
  }).observe(view.frame);
  store.on("change", () => {
    stale = true;
    refresh();
  });
  // Readouts, controls and notices come and go. Making room for them waits until a drag is over.
  const refit = (): void => {
    if (reached && fillsWindow(root)) requestAnimationFrame(() => view.held || store.inGesture || measure());
  };
  store.on("commit", refit);
  store.on("notice", refit);
  for (const type of ["focusin", "pointerup"]) root.addEventListener(type, refit);
  addEventListener("resize", refit);
  // A finger can arrive before the observer has reported.
  root.addEventListener("pointerdown", refresh, {capture: true});
}

/** The figure as the build left it in the page, unless it has come alive already. */
function builtFigure(id: string): HTMLElement | undefined {
  const found = hasScreen() && document.querySelector<HTMLElement>(`figure[data-figure="${id}"]`);
  return found && !("store" in found) ? found : undefined;
}

export function mountFigure<State extends object>(
  figure: Figure<State>,
  host: Host,
  {bare, start, listen}: MountOptions<State> = {},
): FigureElement<State> {
  const store = new Store(figure, start ?? carriedState(figure));
  const view = new FigureView(store);
  const readouts = element("dl", {class: "figure-readouts"});
  // The built element is kept, since a reader or a tool may be holding it. Its picture stands in until it is reached.
  const built = builtFigure(figure.id);
  const root =
    built ?? element("figure", {id: figure.id, "data-figure": figure.id, class: bare && "bare", tabindex: -1});
  const draw = (): void => {
    view.draw();
    if (!bare) showReadouts(readouts, store);
  };

  if (built) {
    view.adopt(built.querySelector("svg.picture"));
    readouts.append(...(built.querySelector(".figure-readouts")?.children ?? []));
  } else {
    if (bare) view.resize(CARD_WIDTH, false);
    draw();
  }
  if (hasScreen()) drawWhenSeen(store, view, root, draw);
  else if (!bare) {
    // On a phone, panels stack and legends wrap. The built page leaves room for that, so that the text does not jump.
    root.style.setProperty("--phone-aspect", `${PHONE_WIDTH}/${layOut(store.scene, PHONE_WIDTH).height}`);
  }

  root.replaceChildren(element("div", {class: "figure-stage"}, view.frame));
  if (!bare) {
    const bar = element("div", {class: "figure-bar"}, coordinateEditor(store, view), toolbar(store, root, host));
    root.append(
      element("div", {class: "figure-side"}, readouts, controlPanel(store), bar, noticeLine(store)),
      announcer(store),
      caption(figure),
    );
  }
  listenToPointer(store, view);
  listenToKeyboard(store, view, root);
  listen?.(store, view);

  // Cells hear one event for each change of state, and none from the controls inside.
  for (const child of root.children) child.addEventListener("input", (event) => event.stopPropagation());
  store.on("change", () => root.dispatchEvent(new Event("input", {bubbles: true})));
  if (hasScreen() && !bare) followLinks(store, root);
  return Object.defineProperties(root, {
    value: {get: () => store.lastValid, set: (state: State) => store.replace(state)},
    store: {value: store},
  }) as FigureElement<State>;
}
