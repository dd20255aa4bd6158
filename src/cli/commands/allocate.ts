import type { Command } from "commander";
import { allocate } from "../../engine/allocate.ts";
import type { Options } from "../../engine/setup.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Language } from "../../text/language.ts";
import { type Answer, type Job, runBatch } from "../batch.ts";
import { csvOption, type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { voice } from "../language.ts";
import { optionsFrom } from "../options.ts";
import { allocationLines, summaryLine } from "../views/allocation.ts";
import { headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { fileLines, noticeLines } from "../views/remarks.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(csvOption("the table as CSV, for Excel"))
    .action(async (inputs: string[], flags: Flags & { csv?: boolean }) => {
      const options = await optionsFrom(flags);
      await runBatch(inputs, flags, flags.csv ? await asCsv(options, voice.language) : asTable(options));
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
    answer(item: ReadCase): Answer {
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
