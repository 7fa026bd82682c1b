type Work = () => unknown;

/** Short work is repeated until a batch lasts this long, far above the clock's resolution. */
const BATCH_MS = 20;

/** Holds each result, so that the compiler cannot drop the work. */
const kept: unknown[] = [];

function timeBatch(work: Work, repeats: number): number {
  const start = performance.now();
  for (let i = 0; i < repeats; i++) kept[0] = work();
  return (performance.now() - start) / repeats;
}

function warmUp(work: Work, ms: number): number {
  let calls = 0;
  for (const start = performance.now(); performance.now() - start < ms; calls++) kept[0] = work();
  return Math.ceil((calls * BATCH_MS) / ms);
}

/** The median milliseconds a call for each piece of work. They take turns, so that a busy moment slows them alike. */
export function timeInTurns(works: readonly Work[], {rounds = 15, warmUpMs = 400} = {}): number[] {
  const repeats = works.map((work) => warmUp(work, warmUpMs));
  const times: number[][] = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < works.length; turn++) {
      const i = (round + turn) % works.length;
      times[i].push(timeBatch(works[i], repeats[i]));
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}
