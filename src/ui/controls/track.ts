import {isSideways} from "../swipe.js";

interface TrackListeners {
  move(): void;
  end(): void;
  /** Puts the thumb back where the state has it. */
  restore(): void;
}

/**
 * Listens to a range input. Chromium moves its thumb as soon as a finger lands, even one that is scrolling the page.
 * So a finger counts only once it has set off sideways, or has lifted without scrolling.
 */
export function listenToTrack(track: HTMLInputElement, {move, end, restore}: TrackListeners): void {
  let undecided: {x: number; y: number; moved: boolean} | undefined;
  const accept = (): void => {
    if (undecided?.moved) move();
    undecided = undefined;
  };
  track.addEventListener("pointerdown", ({pointerType, clientX, clientY}) => {
    undecided = pointerType === "mouse" ? undefined : {x: clientX, y: clientY, moved: false};
  });
  track.addEventListener("pointermove", ({clientX, clientY}) => {
    if (undecided && isSideways(clientX - undecided.x, clientY - undecided.y)) accept();
  });
  track.addEventListener("pointerup", accept);
  track.addEventListener("pointercancel", () => {
    if (undecided) restore();
    undecided = undefined;
  });
  track.addEventListener("input", () => {
    if (undecided) undecided.moved = true;
    else move();
  });
  track.addEventListener("change", end);
}
