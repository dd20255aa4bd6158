import type { Command } from "commander";
import { margins } from "../../analysis/margins/margins.ts";
import type { Margins } from "../../analysis/margins/types.ts";
import type { Options } from "../../engine/setup.ts";
import type { ReadCase } from "../../formats/source.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { formatWhole, pluralise } from "../../text/numbers.ts";
import { type Answer, type Job, runBatch } from "../batch.ts";
import { type Flags, wholeNumber, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom } from "../options.ts";
import { headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { closestLine, marginLines } from "../views/margins.ts";
import { noticeLines, warningLines } from "../views/remarks.ts";

/** @schema margins */
export type MarginsLine = Provenance & Margins;

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .option("--within <n>", "only the elections that a transfer of this many votes would change", wholeNumber(0))
    .action(async (inputs: string[], flags: Flags & { within?: number }) => {
      const options = await optionsFrom(flags);
      const job = flags.within === undefined ? everyElection(options) : onlyWithin(flags.within, flags, options);
      await runBatch(inputs, flags, job);
    });
  withExamples(command, ["margins tk-2023", "margins gr-2022-texel-candidates", "margins 'gr-2022-*' --within 3"]);
}

function headingOf(item: ReadCase, { seed: _, ...reform }: Options): string[] {
  return headingLines(item, resolveRules(item.election, reform));
}

function remarksOf(item: ReadCase, { warnings }: Margins): string[] {
  return [...warningLines(warnings), ...noticeLines(item)];
}

function everyElection(options: Options): Job {
  return {
    answer(item: ReadCase): Answer {
      const found = margins(item.election, options);
      return {
        json: found,
        text: () => inBlocks(headingOf(item, options), marginLines(item.election, found), remarksOf(item, found)),
      };
    },
  };
}

function onlyWithin(votes: number, { json }: Flags, options: Options): Job {
  const transfer = `a transfer of at most ${pluralise(votes, "vote")}`;
  let picked = 0;
  return {
    answer(item: ReadCase, inBatch: boolean): Answer | undefined {
      const found = margins(item.election, options);
      const close = found.closest !== null && found.closest.votes <= votes;
      if (close) picked++;
      else if (inBatch || json) return undefined;
      const line = close ? closestLine(item.election, found) : `The seats stand against ${transfer}.`;
      return { json: found, text: () => [...headingOf(item, options), line, ...remarksOf(item, found)] };
    },
    summary: ({ elections, failed }) => [
      `${formatWhole(picked, "en")} of ${pluralise(elections - failed, "election")} could have been changed by ${transfer}.`,
    ],
  };
}
