import {minIndex} from "d3";
import {contains, type PlacedPanel} from "../drawing/layout.js";
import {flattenMarks} from "../drawing/marks.js";
import {distance, type Vec} from "../geometry/vector.js";
import type {FigureView} from "./figure-view.js";
import {keepInside, type PlacedHandle, REACH} from "./handle-layer.js";
import {handleTarget, orbit} from "./screen-to-scene.js";
import type {Store} from "./store.js";
import {isSideways} from "./swipe.js";

/** A press that travels fewer pixels than this is a click. */
const CLICK_TRAVEL = 4;
/** Pickable points are many and close, so they claim less room and leave the rest for orbiting. */
const PICK_REACH = 10;

interface Gesture {
  move(x: number, y: number): void;
  click?(): void;
  /** Keeps a finger from scrolling the page. */
  readonly grips?: boolean;
}

function dragHandle<State extends object>(
  store: Store<State>,
  view: FigureView<State>,
  start: PlacedHandle<State>,
  x: number,
  y: number,
): Gesture {
  const {id, select} = start.mark;
  if (select) store.update(select);
  view.focus(id);
  return {
    grips: true,
    move(toX, toY) {
      // The grab offset is kept, and the point is worked out from where the drag began.
      const target = handleTarget(start, ...keepInside(start.placed.area, start.x + toX - x, start.y + toY - y));
      const current = view.handle(id);
      if (current) store.update(() => current.mark.move(target));
    },
  };
}

function drawStroke<State>(
  {area, projection}: PlacedPanel<State>,
  [x, y]: Vec,
  show: (stroke: readonly Vec[]) => void,
): Gesture {
  const stroke = [projection.fromScreen(x, y)];
  let [lastX, lastY] = [x, y];
  return {
    get grips() {
      return stroke.length > 1;
    },
    move(pointerX, pointerY) {
      const [toX, toY] = keepInside(area, pointerX, pointerY);
      if (Math.hypot(toX - lastX, toY - lastY) < CLICK_TRAVEL) return;
      [lastX, lastY] = [toX, toY];
      stroke.push(projection.fromScreen(toX, toY));
      show([...stroke]);
    },
  };
}

/** Holds a gesture back until the finger has set off sideways. A swipe up or down scrolls, and changes nothing. */
function onceSideways(gesture: Gesture, x: number, y: number): Gesture {
  let sideways: boolean | undefined;
  return {
    get grips() {
      return gesture.grips;
    },
    click: gesture.click,
    move(toX, toY) {
      sideways ??= isSideways(toX - x, toY - y);
      if (sideways) gesture.move(toX, toY);
    },
  };
}

/** Orbiting, sketching or clicking, as the panel allows. */
function backgroundGesture<State extends object>(
  store: Store<State>,
  placed: PlacedPanel<State>,
  x: number,
  y: number,
): Gesture | undefined {
  const {camera, click, sketch} = placed.panel;
  if (camera) return {move: (toX, toY) => store.update(() => orbit(camera, toX - x, toY - y))};
  if (!click && !sketch) return undefined;
  const gesture = sketch ? drawStroke(placed, [x, y], (stroke) => store.update(() => sketch(stroke))) : {move() {}};
  return Object.assign(gesture, click && {click: () => store.update(() => click(placed.projection.fromScreen(x, y)))});
}

/** A point within `reach` pixels that becomes a handle when it is picked, and that handle's id. */
function pickableNear<State>(
  {panel, projection}: PlacedPanel<State>,
  at: Vec,
  reach: number,
): {pick: () => Partial<State>; handle: string} | undefined {
  for (const mark of flattenMarks(panel.marks)) {
    if (mark.kind !== "pick") continue;
    const distances = mark.points.map((point) => distance(at, projection.toScreen(point)));
    const index = minIndex(distances);
    if (distances[index] < reach) return {pick: () => mark.pick(index), handle: mark.handle};
  }
  return undefined;
}

function beginGesture<State extends object>(
  store: Store<State>,
  view: FigureView<State>,
  x: number,
  y: number,
  mayScroll: boolean,
): Gesture | undefined {
  const away = (handle: PlacedHandle<State>): number => Math.hypot(handle.x - x, handle.y - y);
  // Of handles at one place, the one drawn last lies on top.
  const handles = view.handles.toReversed();
  const nearest = handles[minIndex(handles, away)];
  const handleDistance = nearest ? away(nearest) : Number.POSITIVE_INFINITY;
  // A picture that has shrunk to fit a frame keeps its targets' size on the screen.
  const reach = REACH / Math.min(1, view.zoom);
  const placed = view.layout.panels.find(({area}) => contains(area, x, y));
  const pickable = placed && pickableNear(placed, [x, y], Math.min(mayScroll ? reach : PICK_REACH, handleDistance - 2));
  if (pickable && !mayScroll) {
    store.update(pickable.pick);
    const picked = view.handle(pickable.handle);
    return picked && dragHandle(store, view, picked, x, y);
  }
  const background = placed && backgroundGesture(store, placed, x, y);
  const gesture =
    handleDistance <= reach
      ? dragHandle(store, view, nearest, x, y)
      : background && (mayScroll ? onceSideways(background, x, y) : background);
  if (!pickable) return gesture;
  // Pickable points can cover a picture, so a finger that may be scrolling picks one only by a tap.
  const click = (): void => {
    store.update(pickable.pick);
    view.focus(pickable.handle);
  };
  return Object.assign(gesture ?? {move() {}}, {click});
}

/** Dragging, orbiting, sketching and clicking, by mouse, pen or touch. */
export function listenToPointer<State extends object>(store: Store<State>, view: FigureView<State>): void {
  const {svg} = view;
  let active:
    | {gesture: Gesture; pointer: number; from: [number, number]; before: State; travelled: boolean}
    | undefined;
  svg.addEventListener("pointerdown", (event) => {
    // A second finger on the background pinches, and so ends what the first was doing.
    if (active && !active.gesture.grips) active.gesture = {move() {}};
    if (event.shiftKey && view.layout.panels[0]?.panel.navigate) return;
    if (active || event.button !== 0 || (event.target as Element).closest("a")) return;
    const from = view.locate(event);
    const mayScroll = event.pointerType !== "mouse" && getComputedStyle(svg).touchAction.includes("pan-y");
    const before = store.state;
    const gesture = beginGesture(store, view, ...from, mayScroll);
    if (!gesture) return;
    active = {gesture, pointer: event.pointerId, from, before, travelled: false};
    view.hold(true);
    svg.setPointerCapture(event.pointerId);
    if (gesture.grips) event.preventDefault();
  });
  svg.addEventListener("pointermove", (event) => {
    if (active?.pointer !== event.pointerId) return;
    const [x, y] = view.locate(event);
    active.travelled ||= Math.hypot(x - active.from[0], y - active.from[1]) >= CLICK_TRAVEL;
    active.gesture.move(x, y);
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    svg.addEventListener(type, (event) => {
      if (active?.pointer !== event.pointerId) return;
      if (type === "pointerup" && !active.travelled) active.gesture.click?.();
      // The browser has taken the gesture for a scroll or a pinch, so it was never meant as an edit.
      if (type === "pointercancel" && store.inGesture) store.replace(active.before);
      active = undefined;
      view.hold(false);
      store.commit();
    });
  }
  // Only a finger on a handle, or in mid-stroke, holds the page still. Any other swipe up or down scrolls.
  for (const type of ["touchstart", "touchmove"] as const) {
    svg.addEventListener(type, (event) => active?.gesture.grips && event.cancelable && event.preventDefault(), {
      passive: false,
    });
  }
}
