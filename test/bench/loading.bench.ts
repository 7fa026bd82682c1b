import {gzipSync} from "node:zlib";
import {CHAPTERS, type Open, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

/** By the folder of each edition. Chinese needs a font. */
const MOST_KILOBYTES = {"": 300, "zh/": 450};
const MOST_SHIFT = 0.05;

async function load(open: Open, name: string, width: number) {
  const sizes: Promise<number>[] = [];
  const page = await open(name, {
    width,
    before: (blank) =>
      blank.on("response", (response) =>
        sizes.push(response.body().then((body) => Math.min(body.length, gzipSync(body).length))),
      ),
  });
  await page.waitForTimeout(1000);
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({type: "layout-shift", buffered: true});
    return observer.takeRecords().reduce((sum, {value}) => sum + value, 0);
  });
  const kilobytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0) / 1000;
  await page.close();
  return {kilobytes, shift};
}

async function loadChapters(open: Open, folder: string): Promise<[string, number, number][]> {
  const rows: [string, number, number][] = [];
  for (const name of CHAPTERS.map((chapter) => folder + chapter)) {
    const both = await Promise.all([1280, 390].map((width) => load(open, name, width)));
    const [kilobytes, shift] = ["kilobytes", "shift"].map((key) => Math.max(...both.map((each) => each[key])));
    rows.push([name, kilobytes, shift]);
  }
  return rows;
}

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const summary = [];
    const missed: string[] = [];
    // Most of a load is waiting for the network to go quiet, so the editions share that time.
    const results = await Promise.all(Object.keys(MOST_KILOBYTES).map((folder) => loadChapters(open, folder)));
    for (const [edition, [folder, most]] of Object.entries(MOST_KILOBYTES).entries()) {
      const own = results[edition];
      for (const [name, kilobytes, shift] of own) {
        if (kilobytes > most) missed.push(`${name}: over ${most} kB`);
        if (shift >= MOST_SHIFT) missed.push(`${name}: layout shift over ${MOST_SHIFT}`);
      }
      const [sizes, shifts] = [1, 2].map((column) => own.map((row) => row[column]));
      summary.push([folder ? "Chinese" : "English", Math.min(...sizes), Math.max(...sizes), most, Math.max(...shifts)]);
    }
    const columns = ["edition", "least kB", "most kB", "target", "worst layout shift"];
    return [
      {
        title: "Each chapter's first screen",
        columns: ["page", "kB", "layout shift"],
        rows: results.flat(),
        printOnly: true,
      },
      {title: "A chapter's first screen, gzipped, fonts included", columns, rows: summary, missed},
    ];
  });
}
