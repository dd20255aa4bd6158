import type { Command } from "commander";
import { stations } from "../../analysis/stations/stations.ts";
import type { Stations } from "../../analysis/stations/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { noticeBlocks, openingBlocks } from "../../report/context.ts";
import { type Block, paragraph } from "../../report/document.ts";
import { stationBlocks, stationsCsv } from "../../report/results/stations.ts";
import type { Voice } from "../../report/voice.ts";
import { type Answer, runBatch } from "../batch.ts";
import { csvOption, type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom, reformOf } from "../options.ts";

/** @schema stations */
export type StationsLine = Provenance & Stations;

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(csvOption({ en: "one table, with a row for each finding", nl: "één tabel, met een rij per bevinding" }))
    .action(run);
  withExamples(command, ["stations docs/examples/duinwijk", "stations GR2022.zip --csv --out findings.csv"]);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  const options = await optionsFrom(flags);
  const atStake: string[] = [];
  await runBatch(inputs, flags, {
    reform: reformOf(options),
    reading: { stationVotes: true, byMunicipality: true },
    answer(item: ReadCase): Answer {
      const { election } = item;
      const found = stations(item, options);
      const resolved = item.seatsUnknown ? undefined : resolveRules(election, reformOf(options));
      if (found.recount?.atStake) atStake.push(item.id ?? election.name ?? "");
      return {
        json: found,
        basis: { resolved },
        blocks: (v) => [
          ...openingBlocks(v, item, resolved),
          ...stationBlocks(v, election, found),
          ...noticeBlocks(v, item),
        ],
        csv: (v) => stationsCsv(v, item, found),
      };
    },
    closing: (v, { elections, failed }) => [tally(v, atStake, elections - failed)],
  });
}

function tally(v: Voice, atStake: readonly string[], counts: number): Block {
  const lead = v.say({
    en: `A recount could change a seat in ${v.whole(atStake.length)} of ${v.whole(counts)} counts`,
    nl: `Hertellen kan een zetel schelen bij ${v.whole(atStake.length)} van de ${v.whole(counts)} tellingen`,
  });
  return paragraph(`${lead}${atStake.length > 0 ? ": " : ""}${atStake.join(", ")}.`);
}
