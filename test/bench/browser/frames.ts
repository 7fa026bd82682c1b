import type {Locator, Page} from "playwright-core";

/** Script, with its garbage collection. Painting and the GPU are in neither list. */
const SCRIPT = [
  "EventDispatch",
  "FunctionCall",
  "FireAnimationFrame",
  "TimerFire",
  "RunMicrotasks",
  "MinorGC",
  "MajorGC",
];
const LAYOUT = ["UpdateLayoutTree", "Layout"];

function nextFrames(page: Page): Promise<unknown> {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** Presses on a figure's first handle, or else its first slider or its view, and returns a function that drags it one step. */
export async function grab(figure: Locator): Promise<((step: number) => Promise<void>) | undefined> {
  const page = figure.page();
  for (const selector of ["[data-handle]", "input[type=range]", ".orbit"]) {
    const target = figure.locator(selector).first();
    if ((await target.count()) === 0) continue;
    const {x, y, width, height} = await target.boundingBox();
    const reach = selector === "input[type=range]" ? 0.45 * width : 30;
    const at = (step: number): [number, number] => [
      x + width / 2 + reach * Math.sin(step / 5),
      y + height / 2 + 20 * Math.sin(step / 3.7),
    ];
    await page.mouse.move(...at(0));
    await page.mouse.down();
    // Playwright's own move would run scripts of its own in the page, to watch for drag and drop.
    const session = await page.context().newCDPSession(page);
    return async (step) => {
      const [x, y] = at(step);
      await session.send("Input.dispatchMouseEvent", {type: "mouseMoved", x, y, button: "left", buttons: 1});
      await nextFrames(page);
    };
  }
  return undefined;
}

/** Milliseconds for each step of a drag. */
export interface Costs {
  readonly script: number[];
  /** Script, style and layout. */
  readonly all: number[];
  /** The same, without the time that the page's thread spent waiting for a processor or for another process. */
  readonly busy: number[];
}

/** The costs from each pointer move to the next, read from Chromium's own trace. */
export async function frameCosts(page: Page, move: (step: number) => Promise<void>, steps: number): Promise<Costs> {
  const browser = page.context().browser();
  await browser.startTracing(page, {categories: ["devtools.timeline", "v8.execute"]});
  for (let step = 1; step <= steps + 1; step++) await move(step);
  const {traceEvents} = JSON.parse((await browser.stopTracing()).toString());
  const moves = traceEvents.filter(({name, args}) => name === "EventDispatch" && args.data.type === "pointermove");
  const starts = moves.map(({ts}) => ts).sort((a, b) => a - b);
  const events = traceEvents
    .filter(({dur, pid, tid}) => dur && pid === moves[0].pid && tid === moves[0].tid)
    .sort((a, b) => a.ts - b.ts);
  const total = (names: string[], share = (_) => 1): number[] => {
    const costs = starts.map(() => 0);
    // Events nest, so only the time not yet covered counts.
    let covered = 0;
    for (const event of events.filter(({name}) => names.includes(name))) {
      const {ts, dur} = event;
      const frame = starts.findLastIndex((start) => start <= ts);
      if (frame >= 0) costs[frame] += (share(event) * Math.max(0, ts + dur - Math.max(ts, covered))) / 1000;
      covered = Math.max(covered, ts + dur);
    }
    return costs.slice(0, -1);
  };
  const both = [...SCRIPT, ...LAYOUT];
  return {script: total(SCRIPT), all: total(both), busy: total(both, ({dur, tdur = dur}) => tdur / dur)};
}
