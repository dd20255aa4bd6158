import { resolve } from "node:path";
import type { Command } from "commander";
import type { InputError } from "../model/errors.ts";
import { type Job, runBatch } from "./batch.ts";
import { type Flags, flag, type OutputFlags } from "./flags.ts";
import { writeOutput } from "./output.ts";
import { unusable } from "./refusals.ts";

export interface ChartFlags {
  chart?: string;
}

/** Gives the SVG, or nothing where there was no answer to draw. */
type Draw = () => Promise<string | undefined> | string | undefined;

export function withChart(command: Command): Command {
  return command.addOption(
    flag("--chart <file>", { en: "also write a chart, as SVG", nl: "schrijf ook een grafiek, als SVG" }),
  );
}

/** Runs a command, and then writes what `draw` gives. The file is opened first, so that a wrong path costs no wait. */
export async function withChartFile(
  { chart, out }: ChartFlags & OutputFlags,
  reads: readonly (string | undefined)[],
  run: () => Promise<void>,
  draw: Draw,
): Promise<void> {
  if (chart === undefined) return run();
  if (chart === "-" || (out !== undefined && resolve(chart) === resolve(out))) {
    const cause = { en: "The figures are written there too.", nl: "Daar komen ook de cijfers terecht." };
    throw unusable("--chart", cause, {
      en: "Give the chart a file of its own.",
      nl: "Geef de grafiek een eigen bestand.",
    });
  }
  await writeOutput(chart, reads, async (write) => {
    await run();
    const svg = await draw();
    if (svg !== undefined) await write(svg);
  });
}

/** `runBatch` for a command whose chart shows one election. With several it answers none, and says so once. */
export function runWithChart(
  inputs: readonly string[],
  flags: Flags & ChartFlags,
  job: Job,
  draw: Draw,
): Promise<void> {
  if (flags.chart === undefined) return runBatch(inputs, flags, job);
  let several = false;
  const answer: Job["answer"] = (item, inBatch) => {
    several = inBatch;
    return inBatch ? undefined : job.answer(item, inBatch);
  };
  const run = async (): Promise<void> => {
    await runBatch(inputs, flags, { ...job, answer, closing: undefined });
    if (several) throw severalElections();
  };
  return withChartFile(flags, [...inputs, flags.rules, flags.voteValues, ...(job.alsoReads ?? [])], run, draw);
}

function severalElections(): InputError {
  const cause = {
    en: "The chart shows one election, and the input holds several.",
    nl: "De grafiek toont één verkiezing, en de invoer bevat er meer.",
  };
  return unusable("--chart", cause, { en: "Give one election.", nl: "Geef één verkiezing op." });
}
