import {expect, test} from "vitest";
import {mobius, mobiusThrough} from "../../../src/geometry/rb/mobius.js";
import {warp, warpFaults, warpSlope} from "../../../src/geometry/rb/warp.js";
import {linspace} from "../../../src/geometry/vector.js";

const warps = [-0.9, 0, 0.3, 0.7, 4].flatMap((k) =>
  [1, 2, 3].flatMap((m) =>
    [1, 2, 3, 4].flatMap((p) =>
      [
        [0, 1],
        [1, 0],
        [0.25, 0.75],
      ].map((ends) => ({k, m, p, ends})),
    ),
  ),
);

test("the slope matches a difference", () => {
  for (const f of warps) {
    expect(warpSlope(f, 0.6)).toBeCloseTo((warp(f, 0.6 + 1e-6) - warp(f, 0.6 - 1e-6)) / 2e-6, 7);
  }
});

test("the faults are those that sampling finds", () => {
  for (const f of warps) {
    const values = linspace(0, 1, 2001).map((u) => warp(f, u));
    const steps = values.slice(1).map((value, i) => (value - values[i]) * (f.ends[1] - f.ends[0]));
    const {stalls, overshoot} = warpFaults(f);
    expect(overshoot !== undefined).toBe(values.some((t) => t < -1e-12 || t > 1 + 1e-12));
    expect(stalls.some((u) => u > 0)).toBe(steps.some((step) => step < 0));
    expect(stalls.includes(0)).toBe(warpSlope(f, 0) === 0);
  }
});

test("2u / (1 + u²) stalls just as it arrives", () => {
  expect(warpFaults({k: 1, m: 1, p: 2, ends: [0, 1]})).toEqual({stalls: [1], overshoot: undefined});
});

test("one pair of values fixes a Möbius map", () => {
  expect(mobius(mobiusThrough(0.3, 0.8), 0.3)).toBeCloseTo(0.8, 14);
});
