// A reader's code runs in the page itself, since it draws there, and nothing outside it can interrupt it. So
// `guardCalls` makes it report to a guard, which throws once a loop or a recursion has gone on for too long.

import {t} from "../../i18n/t.js";

/** A loop is stopped first, so that it takes the blame, and not a function that it calls. Both leave room under 2 s. */
const LOOP_LIMIT_MS = 1000;
const CALL_LIMIT_MS = 1300;

/** When each `await`, known by its place in the code, was first passed in a call or in the calls that led to it. */
type AwaitTimes = Map<number, number>;

/** When a reader's code first ran since the page last had a turn. */
let busySince: number | undefined;

function busyFor(now: number): number {
  if (busySince === undefined) {
    busySince = now;
    // A timer would do, but a tab in the background delays timers by a second or more.
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => {
      busySince = undefined;
      port1.close();
    };
    port2.postMessage(0);
  }
  return now - busySince;
}

export class StoppedError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Once it has stopped the code, every later call throws at once, so a drag does not freeze the page at each step. */
export class LoopGuard {
  private error?: StoppedError;
  private resumed?: AwaitTimes;

  constructor(private readonly report: (error: StoppedError) => void) {}

  now(): number {
    return Date.now();
  }

  /** At each turn of a loop that began at `start`. */
  loop(line: number, start: number): void {
    const now = Date.now();
    if (this.error || Math.min(busyFor(now), now - start) > LOOP_LIMIT_MS)
      this.stop(t`This loop was still going after a second, so it was stopped. Does it ever end?`, line);
  }

  /** At the start of each function. */
  call(line: number): void {
    if (this.error || busyFor(Date.now()) > CALL_LIMIT_MS)
      this.stop(t`This function was still going after a second, so it was stopped. Does it ever end?`, line);
  }

  /** At the start of each async function. One that is called straight after an `await` carries on its caller's record. */
  awaitTimes(): AwaitTimes {
    return this.resumed ?? new Map();
  }

  /** After each `await`. One wait may be long, but only a loop or a recursion comes back to the same one. */
  resume<Value>(times: AwaitTimes, place: number, line: number, value: Value): Value {
    const first = times.get(place) ?? Date.now();
    if (this.error || Date.now() - first > LOOP_LIMIT_MS)
      this.stop(
        t`The loop or recursion round this await was still going after a second, so it was stopped. Does it ever end?`,
        line,
      );
    this.resumed = times.set(place, first);
    queueMicrotask(() => {
      this.resumed = undefined;
    });
    return value;
  }

  private stop(message: string, line: number): never {
    if (!this.error) {
      this.error = new StoppedError(message, line);
      // The next cell to run starts with a fresh allowance.
      if (busySince !== undefined) busySince = Date.now();
      this.report(this.error);
    }
    throw this.error;
  }
}
