import type { Command } from "commander";
import { runBatch } from "../batch.ts";
import { withChartFile } from "../chart.ts";
import { withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { type SimulateFlags, withSimulation } from "../simulate/flags.ts";
import { SimulationJob } from "../simulate/job.ts";
import { planFrom } from "../simulate/plan.ts";

export function define(command: Command): void {
  withSimulation(withOutput(withRules(withInputs(command)))).action(simulateInputs);
  withExamples(command, [
    "simulate tk-2021 --threshold 2%",
    "simulate tk-2021 --reform threshold-5 --reform seats-200 --coalition VVD,D66,CDA,ChristenUnie",
    "simulate 'tk-*' --method sainte-lague --chart history.svg",
    "simulate tk-2023 --sweep threshold=0%..5%:0.5% --chart sweep.svg",
    "simulate tk-2021 --merge PvdA,GroenLinks --transfer VVD,D66=10%",
    "simulate tk-2023-candidates --reform list-vote --reform regional",
    "simulate tk-2023 --draws 100000 --spread 3%",
    "simulate 'gr-2022-*' --reform full-quota --csv --rows measures --out councils.csv",
  ]);
}

async function simulateInputs(inputs: string[], flags: SimulateFlags): Promise<void> {
  const job = new SimulationJob(await planFrom(flags), flags);
  const files = [...inputs, flags.rules, ...(flags.reform ?? [])];
  const run = (): Promise<void> => runBatch(inputs, flags, job).finally(() => job.close());
  await withChartFile(flags, files, run, () => job.chart());
}
