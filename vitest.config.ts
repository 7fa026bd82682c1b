import {defineConfig} from "vitest/config";

/** Tests that need the build or a browser, or that start other programs. */
const INTEGRATION = ["test/{browser,cli}/**/*.test.ts", "test/site/built*.test.ts", "test/package.test.ts"];

/** The main tests of reading, dragging and exercises. */
const ALSO_IN_FIREFOX = ["test/browser/{exercises,kit,slow-network,still,weights}.test.ts"];

export default defineConfig({
  test: {
    // The time limits only catch hangs. Speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: {poll: {timeout: 60_000}},
    setupFiles: ["test/setup.ts"],
    projects: [
      {extends: true, test: {name: "unit", include: ["test/**/*.test.ts"], exclude: INTEGRATION}},
      {extends: true, test: {name: "integration", include: INTEGRATION}},
      {extends: true, test: {name: "firefox", include: ALSO_IN_FIREFOX, env: {TEST_BROWSER: "firefox"}}},
    ],
  },
});
