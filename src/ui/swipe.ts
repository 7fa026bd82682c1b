/** A finger has shown which way it is going after this many pixels. Browsers begin to scroll at 8 to 15. */
const SWIPE_TRAVEL = 8;

/** Whether a finger that has come this far is going sideways, and so is not scrolling. Undefined until that is clear. */
export function isSideways(dx: number, dy: number): boolean | undefined {
  return Math.hypot(dx, dy) < SWIPE_TRAVEL ? undefined : Math.abs(dx) > Math.abs(dy);
}
