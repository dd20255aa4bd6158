import fc from "fast-check";

// Every property test is seeded. FUZZ_SEED and FUZZ_RUNS give a longer or different run.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1917), numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
