import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The tests that call the source directly. Those that run the built command cannot see a mutant.
export default defineConfig({
  test: {
    root: join(import.meta.dirname, "../.."),
    include: (process.env.MUTATION_TESTS ?? "law,lots,audit").split(",").map((folder) => `test/${folder}/*.test.ts`),
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 120_000,
  },
});
