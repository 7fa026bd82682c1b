import {GCProfiler, getHeapStatistics} from "node:v8";
import type {Table} from "./table.js";

type Work = () => unknown;

const ROUNDS = 15;
const WARM_UP_MS = 200;
/** Short work is repeated until a batch lasts this long, far above the clock's resolution. */
const BATCH_MS = 20;
/** Ten times the size may cost this many times the time and the memory. */
const MAX_GROWTH = 12;

/** Holds each result, so that the compiler cannot drop the work. */
const kept: unknown[] = [];

function now(): number {
  if (!process.env.BENCH_CPU_TIME) return performance.now();
  const {user, system} = process.cpuUsage();
  return (user + system) / 1000;
}

function timeBatch(work: Work, repeats: number): number {
  const start = now();
  for (let i = 0; i < repeats; i++) kept[0] = work();
  return (now() - start) / repeats;
}

function warmUp(work: Work): number {
  let calls = 0;
  for (const start = now(); now() - start < WARM_UP_MS; calls++) kept[0] = work();
  return Math.ceil((calls * BATCH_MS) / WARM_UP_MS);
}

/** Milliseconds a call for each piece of work, taken in turns: the median, and the quartiles' distance as a % of it. */
export function timeInTurns(works: readonly Work[]): {median: number; spread: number}[] {
  const repeats = works.map(warmUp);
  const times: number[][] = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < works.length; turn++) {
      const i = (round + turn) % works.length;
      times[i].push(timeBatch(works[i], repeats[i]));
    }
  }
  return times.map((list) => {
    list.sort((a, b) => a - b);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => list[Math.round(share * (ROUNDS - 1))]);
    return {median, spread: Math.round((100 * (high - low)) / median)};
  });
}

/** Bytes that one call allocates on the heap, kept or not, and in typed arrays. The median of five calls. */
function allocation(work: Work): number {
  const trials = Array.from({length: 5}, () => {
    kept[0] = undefined;
    // The second collection waits for the first to finish freeing typed arrays.
    globalThis.gc?.();
    globalThis.gc?.();
    const profiler = new GCProfiler();
    profiler.start();
    const buffers = process.memoryUsage().arrayBuffers;
    const heap = getHeapStatistics().used_heap_size;
    kept[0] = work();
    let bytes = getHeapStatistics().used_heap_size - heap + process.memoryUsage().arrayBuffers - buffers;
    for (const {beforeGC, afterGC} of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return bytes;
  });
  return trials.sort((a, b) => a - b)[2];
}

export interface Race {
  readonly title: string;
  /** How many points one call makes. */
  readonly points: number;
  /** Ours first. Each returns the same coordinates, in one flat list. */
  readonly contenders: Record<string, () => ArrayLike<number>>;
  /** How many times faster than every peer ours must be. */
  readonly target: number;
}

/** Checks that all contenders give the same points, then times them. */
export function race({title, points, contenders, target}: Race): Table {
  const names = Object.keys(contenders);
  const [ours, ...peers] = names.map((name) => Array.from(contenders[name]()));
  for (const [i, theirs] of peers.entries()) {
    if (theirs.length !== ours.length || !ours.every((x, j) => Math.abs(x - theirs[j]) <= 1e-9 * (1 + Math.abs(x)))) {
      throw new Error(`${title}: ${names[i + 1]} and ${names[0]} give different points`);
    }
  }
  const times = timeInTurns(Object.values(contenders));
  const ratios = times.map(({median}) => median / times[0].median);
  const lead = Math.min(...ratios.slice(1));
  return {
    title,
    columns: ["library", "ns a point", "spread %", "times ours"],
    rows: times.map(({median, spread}, i) => [names[i], (1e6 * median) / points, spread, ratios[i]]),
    missed: lead >= target ? [] : [`${lead.toFixed(2)} times the fastest peer's speed, against a target of ${target}`],
  };
}

/** Time and memory at one size and at ten times that. Each case takes the factor, 1 or 10, and returns the work. */
export function scaling(title: string, cases: Record<string, (factor: number) => Work>): Table {
  const missed: string[] = [];
  const rows = Object.entries(cases).map(([name, prepare]) => {
    const works = [prepare(1), prepare(10)];
    const [small, large] = timeInTurns(works);
    const [few, many] = works.map(allocation);
    const growth = {time: large.median / small.median, memory: many / few};
    for (const [what, ratio] of Object.entries(growth)) {
      if (!(ratio <= MAX_GROWTH)) missed.push(`${name}: ${ratio.toFixed(1)} times the ${what}, against ${MAX_GROWTH}`);
    }
    return [
      name,
      small.median,
      large.median,
      Math.max(small.spread, large.spread),
      growth.time,
      few / 1e6,
      many / 1e6,
      growth.memory,
    ];
  });
  const columns = ["work", "ms", "ms at 10×", "spread %", "time ratio", "MB", "MB at 10×", "memory ratio"];
  return {title, columns, rows, missed};
}
