import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/cli/build.ts",
    // Only a guard against hangs: many tests start processes, and a busy machine is slow at that.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
