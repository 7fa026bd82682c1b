import type {CDPSession, Page} from "playwright-core";
import {layOut} from "../../src/drawing/layout.js";
import {flattenMarks} from "../../src/drawing/marks.js";
import {linspace} from "../../src/geometry/vector.js";
import {placeHandles} from "../../src/ui/handle-layer.js";

export const PHONE = {viewport: {width: 390, height: 800}, hasTouch: true, isMobile: true};

const sessions = new WeakMap<Page, CDPSession>();

/** Moves a real finger, as Chromium's own input sees it. It rests before it lifts, so that the page does not coast. */
export async function swipe(page: Page, [x, y]: number[], dx: number, dy: number, steps = 6): Promise<void> {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  const send = (type, touchPoints, timestamp?) =>
    sessions.get(page).send("Input.dispatchTouchEvent", {type, touchPoints, timestamp});
  for (let step = 0; step <= steps; step++)
    await send(step === 0 ? "touchStart" : "touchMove", [{x: x + (dx * step) / steps, y: y + (dy * step) / steps}]);
  await send("touchEnd", [], Date.now() / 1000 + 0.2);
}

/** The pixel just off the handles at which a swipe is likeliest to edit a figure: on a pickable point if there is one. */
export function riskiestStart(figure, width: number): number[] {
  const layout = layOut(figure.scene(figure.state), width);
  const handles = placeHandles(layout);
  const clearance = ([x, y]) => Math.min(1000, ...handles.map((handle) => Math.hypot(handle.x - x, handle.y - y)));
  const pickable = layout.panels.flatMap(({panel, projection}) =>
    flattenMarks(panel.marks).flatMap((mark) => (mark.kind === "pick" ? mark.points.map(projection.toScreen) : [])),
  );
  const {area} = layout.panels.find(({panel}) => panel.click || panel.camera) ?? layout.panels[0];
  const shares = linspace(0.05, 0.95, 20);
  const grid = shares.flatMap((u) => shares.map((v) => [area.left + u * area.width, area.top + v * area.height]));
  // Chromium moves a touch on to a target that is within a few pixels.
  const offHandles = (points) => points.filter((at) => clearance(at) > 21).sort((a, b) => clearance(a) - clearance(b));
  return [...offHandles(pickable), ...offHandles(grid)][0];
}
