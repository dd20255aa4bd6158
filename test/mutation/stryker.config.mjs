const SUITES = {
  engine: {
    source: ["law", "model/lots", "model/counts", "analysis/verify"],
    tests: [
      "law/",
      "lots/",
      "methods/",
      "succession/",
      "verify/",
      "formats/counts",
      "formats/compared",
      "formats/eml-bodies",
      "formats/eml-council",
      "audit/real",
      "audit/random",
      "audit/older-law",
    ],
  },
  audit: { source: ["audit"], tests: ["audit/"] },
};

process.env.FUZZ_RUNS ??= "60";

export const configOf = (suite) => ({
  plugins: ["./test/mutation/runner.mjs"],
  testRunner: "loaded-once",
  testStarts: SUITES[suite].tests,
  // The first four take a second or more each. The others start the built command, which holds no mutants.
  skippedTests:
    "in too many ways|before the lots among candidates|no lot for 30 equal lists|is valid under the law|the text says who returned|have a flag, whose CSV",
  mutate: SUITES[suite].source.map((folder) => `src/${folder}/**/*.ts`),
  ignorePatterns: ["dist", "docs/images", "!src/model/generated"],
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportMutants: false, reportTests: false },
  jsonReporter: { fileName: `reports/mutation-${suite}.json` },
  concurrency: 2,
  testRunnerNodeArgs: ["--max-old-space-size=1024"],
  dryRunTimeoutMinutes: 10,
  timeoutMS: 5_000,
  thresholds: { high: 95, low: 95, break: 95 },
});

export default configOf("engine");
