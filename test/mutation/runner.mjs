/*
 * A test runner for Stryker. Stryker's own runner for Vitest loads every test file again for each mutant, which takes
 * hours here. This one loads them once, and tries first the tests that are quick or have just killed a mutant.
 * Stryker still makes the mutants, chooses the tests that cover each, and keeps the score.
 */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { expect } from "vitest";

/** Where the instrumented code finds its active mutant, and leaves its coverage. */
globalThis.__stryker__ ??= {};
const stryker = globalThis.__stryker__;

/** Of a table of tests, a mutant meets the first rows that cover it. Leaving tests out can only lower the score. */
const MOST_ROWS = 100;

/** With MUTANT_STEP=10 every tenth mutant is tried. Stryker keeps the others out of the score, as errors. */
const MUTANT_STEP = Number(process.env.MUTANT_STEP ?? 1);

/** The tests whose paths start in these ways and the source that they call, as a function that loads them afresh. */
async function bundle(starts) {
  const files = readdirSync("test", { recursive: true })
    .filter((file) => file.endsWith(".test.ts") && starts.some((start) => file.startsWith(start)))
    .map((file) => `./test/${file}`)
    .sort();
  const ownFolder = ({ path }) => ({
    contents: readFileSync(path, "utf8")
      .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)))
      .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
    loader: "ts",
  });
  const { outputFiles } = await build({
    stdin: {
      contents: ["./test/support/seed.ts", ...files].map((file) => `require("${file}");`).join(""),
      resolveDir: process.cwd(),
    },
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    platform: "node",
    external: ["vitest", "fast-check", "ajv"],
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    ignoreAnnotations: true,
    plugins: [{ name: "own-folder", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, ownFolder) }],
  });
  return compileFunction(outputFiles[0].text, ["require"]);
}

/** As much of Vitest as these tests use. */
function collect(load, skipped) {
  const tests = [];
  const add = (name, body, run = body) => tests.push({ id: String(tests.length), name, table: body, run });
  const withTables = (define) =>
    Object.assign(
      (name, ...rest) =>
        define(
          name,
          rest.find((one) => one.call),
        ),
      {
        each: (rows) => (name, body) =>
          rows.map((row) => define(name, body, () => body(...(Array.isArray(row) ? row : [row])))),
        for: (rows) => (name, body) => rows.map((row) => define(name, body, () => body(row))),
      },
    );
  const vitest = {
    expect,
    onTestFinished: () => {},
    test: withTables(add),
    describe: withTables((_, body, run = body) => run()),
  };
  const require = createRequire(join(process.cwd(), "package.json"));
  load((name) => (name === "vitest" ? vitest : require(name)));
  return tests.filter(({ name }) => !skipped.test(name));
}

async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    return String(error);
  }
}

class Runner {
  static inject = ["options"];
  #milliseconds = new Map();
  #killers = [];

  constructor({ testStarts, skippedTests }) {
    this.starts = testStarts;
    this.skipped = new RegExp(skippedTests);
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.load = await bundle(this.starts);
  }

  async dryRun() {
    const results = [];
    for (const { id, name, run } of collect(this.load, this.skipped)) {
      const start = performance.now();
      stryker.currentTestId = id;
      const failureMessage = await failureOf(run);
      results.push({
        id,
        name,
        status: failureMessage ? 1 : 0,
        failureMessage,
        timeSpentMs: performance.now() - start,
      });
    }
    stryker.currentTestId = undefined;
    return { status: "complete", tests: results, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun(options, isRetry = false) {
    const { activeMutant, mutantActivation, testFilter, hitLimit } = options;
    if (activeMutant.id % MUTANT_STEP !== 0) return { status: "error", errorMessage: "Not in the sample." };
    Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined, hitCount: undefined });
    this.tests ??= collect(this.load, this.skipped);
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: hitLimit && 0 });
    let { tests } = this;
    // A mutant in a constant takes effect as its file is loaded.
    const loading =
      mutantActivation === "static" && (await failureOf(() => (tests = collect(this.load, this.skipped))));
    if (loading) return { status: "killed", killedBy: [], failureMessage: loading, nrOfTests: 0 };
    const wanted = testFilter && new Set(testFilter);
    const order = ({ id }) => (this.#milliseconds.get(id) ?? 5) / (this.#killers.includes(id) ? 100 : 1);
    const rows = new Map();
    const isEarlyRow = ({ table }) => rows.set(table, (rows.get(table) ?? 0) + 1).get(table) <= MOST_ROWS;
    const chosen = tests
      .filter((one) => (wanted?.has(one.id) ?? true) && isEarlyRow(one))
      .sort((a, b) => order(a) - order(b));
    for (const [index, { id, run }] of chosen.entries()) {
      const start = performance.now();
      const failureMessage = await failureOf(run);
      if (stryker.hitCount > hitLimit) return { status: "timeout", reason: "The mutant loops." };
      if (!failureMessage) {
        this.#milliseconds.set(id, performance.now() - start);
        continue;
      }
      // A test that fails without the mutant too was spoilt by an earlier one, and proves nothing.
      stryker.activeMutant = undefined;
      if (tests === this.tests && (await failureOf(run))) {
        this.tests = undefined;
        return isRetry ? { status: "error", errorMessage: failureMessage } : this.mutantRun(options, true);
      }
      this.#killers = [id, ...this.#killers.slice(0, 20)];
      return { status: "killed", killedBy: [id], failureMessage, nrOfTests: index + 1 };
    }
    return { status: "survived", nrOfTests: chosen.length };
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "loaded-once", injectableClass: Runner }];

export const strykerValidationSchema = {
  properties: { testStarts: { type: "array" }, skippedTests: { type: "string" } },
};
