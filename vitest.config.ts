import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,scripts,bench}/**/*.test.{ts,tsx}"],
    exclude: ["**/samples/**"],
    // The default leaves a core idle, which on two doubles the time.
    maxWorkers: "100%",
    // Many tests run the TypeScript compiler. These limits catch a hang, not slowness.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
