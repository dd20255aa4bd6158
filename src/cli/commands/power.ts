import type { Command } from "commander";
import { parseIndex, parseNeeded } from "../../analysis/power/options.ts";
import { power } from "../../analysis/power/power.ts";
import type { Power } from "../../analysis/power/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom } from "../options.ts";
import { headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { indexLines, inverseLines, weightedLines } from "../views/power.ts";
import { fileLines, noticeLines, warningLines } from "../views/remarks.ts";

/** @schema power */
export type PowerLine = Provenance & Power;

interface PowerFlags extends Flags {
  needed?: string;
  weighted?: boolean;
  inverse?: string;
}

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .option("--needed <share>", "what a decision needs at least, such as 2/3 or 60% (default: more than half)")
    .option("--weighted", "also show weighted voting, in which a list casts its exact share of the house")
    .option("--inverse <index>", "seek weights whose power follows the votes: banzhaf, shapley-shubik or deegan-packel")
    .action(run);
  withExamples(command, [
    "power tk-2023",
    "power tk-2023 --needed 2/3",
    "power --seats 26 A=9061 B=7179 C=5259 D=3319 E=1182 --weighted",
    "power tk-1956 --inverse banzhaf --json",
  ]);
}

async function run(inputs: string[], flags: PowerFlags): Promise<void> {
  const { needed, inverse } = flags;
  // A mistyped flag is reported once, not for every election of a batch.
  if (needed !== undefined) parseNeeded(needed);
  if (inverse !== undefined) parseIndex(inverse);
  const options = { ...(await optionsFrom(flags)), needed, inverse };
  await runBatch(inputs, flags, {
    answer(item: ReadCase): Answer {
      const result = power(item.election, options);
      const text = (): string[] =>
        inBlocks(
          headingLines(item, result),
          indexLines(result, item.election),
          flags.weighted ? weightedLines(result, item.election) : [],
          result.inverse ? inverseLines(result.inverse, item.election) : [],
          [...warningLines(result.warnings), ...noticeLines(item)],
          fileLines(item),
        );
      return { json: result, text };
    },
  });
}
