import { defineConfig } from "vitest/config";

/**
 * These tests mock nothing and leave the process as it is, so their files share a worker, which
 * loads and warms up the TypeScript compiler once.
 */
const ENGINE = "src/{behaviour,course,generator,importers,refactorings}/**/*.test.ts";
const ALL = "{src,scripts,bench}/**/*.test.{ts,tsx}";

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "engine", include: [ENGINE], isolate: false } },
      { extends: true, test: { name: "isolated", include: [ALL], exclude: [ENGINE] } },
    ],
    exclude: ["**/samples/**"],
    // The default leaves a core idle, which on two doubles the time.
    maxWorkers: "100%",
    // Many tests run the TypeScript compiler. These limits catch a hang, not slowness.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
