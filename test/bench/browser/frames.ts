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
      // Chromium hands a page one move a frame, and answers once the page has handled it.
      await session.send("Input.dispatchMouseEvent", {type: "mouseMoved", x, y, button: "left", buttons: 1});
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

/** The costs from each of these times to the next. */
function costsBetween(starts: number[], events): Costs {
  const total = (names: string[], share = (_) => 1): number[] => {
    const costs = starts.slice(1).map(() => 0);
    // Events nest, so only the time not yet covered counts.
    let covered = 0;
    for (const event of events.filter(({name, ts}) => ts >= starts[0] && ts < starts.at(-1) && names.includes(name))) {
      const {ts, dur} = event;
      const frame = starts.findLastIndex((start) => start <= ts);
      costs[frame] += (share(event) * Math.max(0, ts + dur - Math.max(ts, covered))) / 1000;
      covered = Math.max(covered, ts + dur);
    }
    return costs;
  };
  const both = [...SCRIPT, ...LAYOUT];
  return {script: total(SCRIPT), all: total(both), busy: total(both, ({dur, tdur = dur}) => tdur / dur)};
}

/** For each drag that a job makes, the costs from each pointer move to the next, read from Chromium's own trace. */
export async function dragCosts(page: Page, job: () => Promise<void>): Promise<Costs[]> {
  const browser = page.context().browser();
  await browser.startTracing(page, {categories: ["devtools.timeline", "v8.execute"]});
  await job();
  const {traceEvents} = JSON.parse((await browser.stopTracing()).toString());
  const typeOf = ({name, args}) => name === "EventDispatch" && args.data.type;
  const first = traceEvents.find((event) => typeOf(event) === "pointermove");
  const events = traceEvents
    .filter(({dur, pid, tid}) => dur && pid === first?.pid && tid === first.tid)
    .sort((a, b) => a.ts - b.ts);
  const drags: number[][] = [];
  let moves: number[] = [];
  for (const event of events) {
    if (typeOf(event) === "pointermove") moves.push(event.ts);
    if (typeOf(event) === "pointerup") drags.push(moves);
    if (typeOf(event) === "pointerup" || typeOf(event) === "pointerdown") moves = [];
  }
  // The job may end with the button still held.
  if (drags.length === 0 && moves.length > 0) drags.push(moves);
  return drags.map((starts) => costsBetween(starts, events));
}

/** The costs of some steps of a drag that has begun. */
export async function frameCosts(page: Page, move: (step: number) => Promise<void>, steps: number): Promise<Costs> {
  const [costs] = await dragCosts(page, async () => {
    for (let step = 1; step <= steps + 1; step++) await move(step);
  });
  return costs;
}
