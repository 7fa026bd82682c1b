// What follows a figure may be drawn roughly while a gesture lasts, and must be finished when it ends.

import type {Store} from "./store.js";

const underWay = new Set<object>();
const restListeners: (() => void)[] = [];
let steps = 0;

export function reportGestures<State extends object>(store: Store<State>): void {
  store.on("change", () => {
    steps++;
    if (store.inGesture) underWay.add(store);
  });
  store.on("commit", () => {
    underWay.delete(store);
    for (const listener of restListeners) listener();
  });
}

/** A number that changes with each step of a gesture in any figure, or undefined while there is none. */
export function gestureStep(): number | undefined {
  return underWay.size > 0 ? steps : undefined;
}

export function onGestureEnd(listener: () => void): void {
  restListeners.push(listener);
}
