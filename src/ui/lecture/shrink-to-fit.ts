/** Gives a box the largest of these shares of its type size at which it fits. */
export function shrinkToFit(box: HTMLElement, fits: () => boolean, scales = [1, 0.95, 0.9, 0.85, 0.8]): void {
  for (const scale of scales) {
    box.style.fontSize = scale < 1 ? `${scale}em` : "";
    if (fits()) return;
  }
}
