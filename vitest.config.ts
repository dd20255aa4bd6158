import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", "./test/support/skipped.ts"],
    setupFiles: ["test/support/seed.ts"],
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Generous, so that a slow machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
