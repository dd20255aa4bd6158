import { stationsSeries } from "../../answers/stations.ts";
import { COUNTING_FLAGS, csvFlag, type Flags, OUTPUT_FLAGS } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

export const COMMAND: Declaration<Flags> = {
  summary: {
    en: "which polling stations to look at, and could a recount change a seat?",
    nl: "welke stembureaus vallen op, en kan hertellen een zetel schelen?",
  },
  flags: [
    ...COUNTING_FLAGS,
    ...OUTPUT_FLAGS,
    csvFlag({ en: "one table, with a row for each finding", nl: "één tabel, met een rij per bevinding" }),
  ],
  examples: ["stations docs/examples/duinwijk", "stations GR2022.zip --csv --out findings.csv"],
  async ask(flags: Flags): Promise<Job> {
    return {
      ...stationsSeries(await optionsFrom(flags)),
      reading: { stationVotes: true, countsOnly: true },
    };
  },
};
