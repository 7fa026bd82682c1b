import {gzipSync} from "node:zlib";
import {CHAPTERS, type Open, withSite} from "./browser/session.js";
import type {Table} from "./table.js";

const MOST_KILOBYTES = 300;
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

export default function (): Promise<Table[]> {
  return withSite(async (open) => {
    const rows: [string, number, number, number, number][] = [];
    for (const name of CHAPTERS) {
      const [desktop, phone] = await Promise.all([1280, 390].map((width) => load(open, name, width)));
      rows.push([name, desktop.kilobytes, phone.kilobytes, desktop.shift, phone.shift]);
    }
    const missed = rows.flatMap(([name, desktop, phone, ...shifts]) => [
      ...(Math.max(desktop, phone) <= MOST_KILOBYTES ? [] : [`${name}: over ${MOST_KILOBYTES} kB`]),
      ...(Math.max(...shifts) < MOST_SHIFT ? [] : [`${name}: layout shift over ${MOST_SHIFT}`]),
    ]);
    const columns = ["page", "kB", "kB on a phone", "layout shift", "shift on a phone"];
    const sizes = rows.map(([, desktop, phone]) => Math.max(desktop, phone));
    const shifts = rows.map(([, , , desktop, phone]) => Math.max(desktop, phone));
    const summary = [
      ["kB fetched, gzipped, fonts included", Math.min(...sizes), Math.max(...sizes), MOST_KILOBYTES],
      ["layout shift", Math.min(...shifts), Math.max(...shifts), MOST_SHIFT],
    ];
    return [
      {title: "Each chapter's first screen", columns, rows, recorded: 0},
      {title: "A chapter's first screen", columns: ["measure", "least", "most", "target"], rows: summary, missed},
    ];
  });
}
