import { stationsSeries } from "../../answers/stations.ts";
import { ANSWERING_FLAGS, csvFlag, type Flags } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration } from "../runner.ts";

export const COMMAND: Declaration<Flags> = {
  summary: {
    en: "which polling stations to look at, and could a recount change a seat?",
    nl: "welke stembureaus vallen op, en kan hertellen een zetel schelen?",
  },
  flags: [
    ...ANSWERING_FLAGS,
    csvFlag({ en: "one table, with a row for each finding", nl: "één tabel, met een rij per bevinding" }),
  ],
  examples: ["stations docs/examples/duinwijk", "stations GR2022.zip --csv --out findings.csv"],
  ask: async (flags) => stationsSeries(await optionsFrom(flags)),
};
