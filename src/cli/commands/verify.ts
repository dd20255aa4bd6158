import { knownElection } from "../../answers/bundled.ts";
import { refuseLots } from "../../answers/rules.ts";
import { verifySeries } from "../../answers/verify.ts";
import { COUNTING_FLAGS, csvFlag, type Flags, flag, OUTPUT_FLAGS } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { strict?: boolean };

export const COMMAND: Declaration<Own> = {
  summary: { en: "does the official result follow from the votes?", nl: "volgt de officiële uitslag uit de stemmen?" },
  checks: true,
  flags: [
    ...COUNTING_FLAGS,
    ...OUTPUT_FLAGS,
    csvFlag({ en: "one table, with a row for each list", nl: "één tabel, met een rij per lijst" }),
    flag("--strict", { en: "exit 1 unless every check passed", nl: "afsluitcode 1, tenzij elke controle in orde is" }),
  ],
  examples: ["verify tk-2023", "verify '*'", "verify tk-2012-totals", "verify tk2021.zip --strict"],
  async ask(flags: Own): Promise<Job> {
    refuseLots({ seed: flags.seed });
    const series = verifySeries(await optionsFrom(flags), flags.strict === true, knownElection);
    return { ...series, compact: true, reading: { twins: "candidates" } };
  },
};
