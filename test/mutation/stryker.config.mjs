const SUITES = { engine: ["law", "lots", "verify"], audit: ["audit"] };

const suite = process.env.SUITE ?? "engine";

export default {
  plugins: ["./test/mutation/runner.mjs"],
  testRunner: "loaded-once",
  testFolders: SUITES[suite],
  mutate: SUITES[suite].map((folder) => `src/${folder}/**/*.ts`),
  ignorePatterns: ["dist", "docs/images", "!src/generated"],
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportMutants: false, reportTests: false },
  jsonReporter: { fileName: `reports/mutation-${suite}.json` },
  concurrency: 2,
  testRunnerNodeArgs: ["--max-old-space-size=1024"],
  dryRunTimeoutMinutes: 10,
  timeoutMS: 10_000,
  thresholds: { high: 95, low: 95, break: 95 },
};
