import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The tests that call the source directly: those that run the built command cannot see a mutant.
// MUTATION_TESTS narrows them to the files whose paths start in one of the given ways.
const starts = (process.env.MUTATION_TESTS ?? "law/,lots/,audit/").split(",");

export default defineConfig({
  test: {
    root: join(import.meta.dirname, "../.."),
    include: starts.map((start) => `test/${start}*.test.ts`),
    exclude: ["test/law/golden.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    isolate: false,
    testTimeout: 120_000,
  },
});
