import type { Command } from "commander";
import type { Power } from "../../analysis/theory/power.ts";
import { parseIndex, parseNeeded, powerWithRemarks } from "../../analysis/theory/power.ts";
import type { ReadCase } from "../../formats/source.ts";
import { fileBlocks, noticeBlocks, openingBlocks, warningBlocks } from "../../report/context.ts";
import { powerBlocks } from "../../report/results/power.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, flag, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom, refuseMemberRules } from "../options.ts";

/** @schema power */
export type PowerLine = Provenance & Power;

interface PowerFlags extends Flags {
  needed?: string;
  weighted?: boolean;
  inverse?: string;
}

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(
      flag("--needed <share>", {
        en: "what a decision needs at least, such as 2/3 or 60% (default: more than half)",
        nl: "wat een besluit ten minste vraagt, zoals 2/3 of 60% (standaard: meer dan de helft)",
      }),
    )
    .addOption(
      flag("--weighted", {
        en: "also show weighted voting, in which a list casts its exact share of the house",
        nl: "toon ook gewogen stemmen, waarbij een lijst precies haar aandeel uitbrengt",
      }),
    )
    .addOption(
      flag("--inverse <index>", {
        en: "seek weights whose power follows the votes: banzhaf, shapley-shubik or deegan-packel",
        nl: "zoek gewichten waarbij de macht de stemmen volgt: banzhaf, shapley-shubik of deegan-packel",
      }),
    )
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
  refuseMemberRules(options);
  await runBatch(inputs, flags, {
    answer(item: ReadCase): Answer {
      const [power, remarks] = powerWithRemarks(item.election, options);
      return {
        json: power,
        blocks: (v) => [
          ...openingBlocks(v, item, power),
          ...powerBlocks(v, item.election, power, flags.weighted === true),
          ...warningBlocks(v, remarks),
          ...noticeBlocks(v, item),
          ...fileBlocks(v, item),
        ],
      };
    },
  });
}
