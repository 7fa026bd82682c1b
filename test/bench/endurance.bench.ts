import type {Page} from "playwright-core";
import {grab} from "./browser/frames.js";
import {bringUp, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

const WARM_UP = 200;
const STEPS = 300;
/** Compiled code and caches settle within this. A leak of one scene a step would be three times more. */
const HEAP_SLACK_MB = 1;

/** Runs in the page and in its worker, and keeps count of the WebGL objects that are alive. */
function countWebGlObjects(): void {
  globalThis.webGlObjects = 0;
  const {prototype} = WebGL2RenderingContext;
  for (const kind of ["Buffer", "Texture", "Program", "VertexArray", "Framebuffer", "Renderbuffer"]) {
    for (const [verb, change] of Object.entries({create: 1, delete: -1})) {
      const original = prototype[verb + kind];
      prototype[verb + kind] = function (...values) {
        globalThis.webGlObjects += change;
        return original.apply(this, values);
      };
    }
  }
}

/** The worker can start while the page is still loading. */
function countEverywhere(page: Page): Promise<unknown> {
  page.on("worker", (worker) => worker.evaluate(countWebGlObjects));
  return page.addInitScript(countWebGlObjects);
}

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const rows: [string, ...number[]][] = [];
    const missed: string[] = [];
    for (const [name, id] of [
      ["weights", "chen-1"],
      ["pipe-blending", "bai-2"],
    ]) {
      const page = await open(name, {before: countEverywhere});
      const session = await page.context().newCDPSession(page);
      const figure = page.locator(`figure[data-figure="${id}"]`);
      await bringUp(figure);
      const move = await grab(figure);
      // Each census is taken with the handle in the same place, so that the same things are drawn.
      const census = async (steps: number) => {
        for (let step = steps; step >= 0; step--) await move(step);
        await page.waitForTimeout(1000);
        await session.send("HeapProfiler.collectGarbage");
        const {nodes} = await session.send("Memory.getDOMCounters");
        const {usedSize} = await session.send("Runtime.getHeapUsage");
        const counts = await Promise.all(
          [page, ...page.workers()].map((place) => place.evaluate(() => globalThis.webGlObjects)),
        );
        return {nodes, heap: usedSize / 1e6, webGl: counts.reduce((sum, count) => sum + count)};
      };
      const [before, after] = [await census(WARM_UP), await census(STEPS)];
      rows.push([id, before.nodes, after.nodes, before.heap, after.heap, before.webGl, after.webGl]);
      if (after.nodes > before.nodes || after.webGl > before.webGl || after.heap > before.heap + HEAP_SLACK_MB)
        missed.push(`${id} grows`);
      await page.close();
    }
    const columns = ["figure", "DOM nodes", "after", "heap MB", "after", "WebGL objects", "after"];
    return [{title: `Before and after ${STEPS} steps of a drag`, columns, rows, missed, printOnly: true}];
  });
}
