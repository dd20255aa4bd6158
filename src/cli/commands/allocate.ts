import { type Command, Option } from "commander";
import { allocate } from "../../engine/allocate.ts";
import type { Options } from "../../engine/setup.ts";
import type { Language } from "../../text/language.ts";
import { type Job, runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { optionsFrom } from "../options.ts";
import { allocationLines, summaryLine } from "../views/allocation.ts";
import { fileLines, headingLines, inBlocks, noticeLines } from "../views/heading.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(new Option("--csv", "the table as CSV, for Excel").conflicts("json"))
    .addOption(new Option("--lang <code>", "the language of that Excel, and of errors").choices(["en", "nl"]))
    .action(async (inputs: string[], flags: Flags & { csv?: boolean }) => {
      const options = await optionsFrom(flags);
      await runBatch(inputs, flags, flags.csv ? await asCsv(options, flags.lang ?? "en") : asTable(options));
    });
  withExamples(command, [
    "allocate tk-2023",
    "allocate --seats 15 A=2571 B=977 C=567",
    "allocate tk-2021 --threshold 2%",
    "allocate 'ps-2019-*' --csv --lang nl --out seats.csv",
    "allocate gr-2022-texel --json --out result.json",
  ]);
}

function asTable(options: Options): Job {
  return {
    answer(item) {
      const allocation = allocate(item.election, options);
      const heading = (): string[] => [...headingLines(item, allocation.trace), summaryLine(allocation.trace)];
      return {
        json: allocation,
        text: () => inBlocks(heading(), allocationLines(allocation), noticeLines(item), fileLines(item)),
      };
    },
  };
}

async function asCsv(options: Options, language: Language): Promise<Job> {
  return (await import("../views/seats-csv.ts")).seatsCsvJob(options, language);
}
