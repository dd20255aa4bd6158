import type { Command } from "commander";
import { recountOf } from "../../analysis/stations/stations.ts";
import { verify } from "../../analysis/verify/verify.ts";
import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { type ResolvedRules, resolveRules } from "../../model/rules/resolve.ts";
import { changedRulesBlocks } from "../../report/context.ts";
import { type Block, paragraph } from "../../report/document.ts";
import { atStakeNotices } from "../../report/results/stations.ts";
import {
  tallyBlock,
  type VerdictCounts,
  verdictRows,
  verdictStatus,
  verdictTone,
  verificationBlocks,
} from "../../report/results/verdict.ts";
import type { Voice } from "../../report/voice.ts";
import { type Answer, runBatch } from "../batch.ts";
import { EXIT } from "../exit.ts";
import { csvOption, type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { knownElection } from "../known-election.ts";
import { say } from "../language.ts";
import { readerWarnings } from "../lines.ts";
import { reformFrom } from "../options.ts";
import { refuseLots } from "../refusals.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(csvOption({ en: "one table, with a row for each list", nl: "één tabel, met een rij per lijst" }))
    .option(
      "--strict",
      say({ en: "exit 1 unless every check passed", nl: "afsluitcode 1, tenzij elke controle in orde is" }),
    )
    .action(run);
  withExamples(command, ["verify tk-2023", "verify '*'", "verify tk-2012-totals", "verify tk2021.zip --strict"]);
}

async function run(inputs: string[], flags: Flags & { strict?: boolean }): Promise<void> {
  refuseLots({ seed: flags.seed });
  const reform = await reformFrom(flags);
  const counts: VerdictCounts = { match: 0, "match-by-lot": 0, mismatch: 0, reserved: 0 };
  const rulesIfNew = rulesAnnouncer();
  await runBatch(inputs, flags, {
    compact: true,
    reform,
    reading: { twins: "candidates" },
    answer(item: ReadCase, inBatch: boolean): Answer {
      const verification = verify(item, { ...reform, known: knownElection(item) });
      const resolved = resolveRules(item.election, reform);
      const tone = verdictTone(verification);
      counts[verification.verdict]++;
      if (tone === "warning") counts.reserved++;
      const recount = recountOf(item, reform)?.recount;
      const warnings = [...verification.warnings, ...readerWarnings(item)];
      item.notices = [...atStakeNotices(item.election, recount), ...item.notices];
      return {
        json: { ...verification, warnings, recount },
        blocks: (v: Voice) =>
          inBatch
            ? [...rulesIfNew(v, item, resolved), verdictStatus(v, item, verification)]
            : verificationBlocks(v, item, verification, resolved),
        csv: (v: Voice) => verdictRows(v, item, verification, describeChanges(item.election, resolved)),
        exitCode: tone === "bad" || (flags.strict && tone !== "good") ? EXIT.mismatch : EXIT.done,
      };
    },
    closing: (v: Voice, { elections, failed }) => [tallyBlock(v, counts, elections, failed)],
  });
}

/** In a batch, the rules are named wherever they differ from those of the line before. */
function rulesAnnouncer(): (v: Voice, item: ReadCase, resolved: ResolvedRules) => Block[] {
  let last = "[]";
  return (v, { election }, resolved) => {
    const blocks = changedRulesBlocks(v, election, resolved);
    const before = last;
    last = JSON.stringify(blocks);
    if (last === before) return [];
    return blocks.length > 0 ? blocks : [paragraph(v.say({ en: "Under the law:", nl: "Volgens de wet:" }))];
  };
}
