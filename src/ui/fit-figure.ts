// Sizes a figure for the room that it has: the text column, the whole screen, or a frame in another site's page.

import {isEmbedded} from "./dom.js";
import type {FigureView} from "./figure-view.js";

/** Shares of the usual type size. The last is 11 px in an embed, and 13 px on a 1280 px projector. */
const TYPE_SCALES = [1, 0.95, 0.9, 0.85, 0.8];
/** An embed's controls give way until they leave the picture this share of the frame's height. */
const PICTURE_SHARE = 0.55;
/** Pixels. A frame too short for a picture of this height scrolls instead. */
const SHORTEST_PICTURE = 150;
/** The margins above and below an embedded figure, in pixels. */
const EMBED_MARGINS = 16;

function overflows({scrollWidth, clientWidth, scrollHeight, clientHeight}: HTMLElement): boolean {
  return scrollWidth > clientWidth || scrollHeight > clientHeight;
}

/** Gives a box the largest type at which it fits. By default that means that it need not scroll. */
export function shrinkToFit(box: HTMLElement, fits = (): boolean => !overflows(box), scales = TYPE_SCALES): void {
  for (const scale of scales) {
    box.style.fontSize = scale < 1 ? `${scale}em` : "";
    if (fits()) return;
  }
}

/** Whether a figure must fit the window's height as well as its width. */
export function fillsWindow(root: HTMLElement): boolean {
  return root.classList.contains("presenting") || isEmbedded();
}

/** Sizes the controls and the picture, and says whether the picture must be drawn again. */
export function fitFigure<State extends object>(root: HTMLElement, view: FigureView<State>): boolean {
  if (view.frame.clientWidth === 0) return false;
  const side = root.querySelector<HTMLElement>(":scope > .figure-side");
  const presenting = root.classList.contains("presenting");
  if (side && !presenting && isEmbedded()) {
    shrinkToFit(side, () => side.offsetHeight <= (1 - PICTURE_SHARE) * innerHeight);
    return view.fitInto(side.clientWidth, Math.max(SHORTEST_PICTURE, innerHeight - side.offsetHeight - EMBED_MARGINS));
  }
  if (side) shrinkToFit(side, presenting ? undefined : () => true);
  return view.resize(view.frame.clientWidth, presenting);
}
