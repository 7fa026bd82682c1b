import {setImmediate} from "node:timers/promises";
import {beforeEach} from "vitest";

// Vitest gives up on a worker that is blocked for a minute, which a run of synchronous tests can add up to.
beforeEach(() => setImmediate());
