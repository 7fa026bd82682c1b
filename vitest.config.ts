import {defineConfig} from "vitest/config";

// The time limits only catch hangs. Speed is measured by the benchmark.
export default defineConfig({
  test: {include: ["test/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 300_000, expect: {poll: {timeout: 60_000}}},
});
