import { knownElection } from "../../answers/bundled.ts";
import { unusable } from "../../answers/failure.ts";
import { refuseLots } from "../../answers/rules.ts";
import { type VerifyChoices, verifySeries } from "../../answers/verify.ts";
import { ANSWERING_FLAGS, csvFlag, type Flags, flag } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & VerifyChoices;

export const COMMAND: Declaration<Own> = {
  summary: { en: "does the official result follow from the votes?", nl: "volgt de officiële uitslag uit de stemmen?" },
  checks: true,
  flags: [
    ...ANSWERING_FLAGS,
    csvFlag({ en: "one table, with a row for each list", nl: "één tabel, met een rij per lijst" }),
    flag("--rows <what>", {
      en: "with --csv: a row for each list (the default), or for each district and municipality",
      nl: "met --csv: een rij per lijst (standaard), of per kieskring en gemeente",
    }).choices(["lists", "areas"]),
    flag("--counts-only", {
      en: "only hold the counts against each other, also before all are in",
      nl: "alleen de tellingen met elkaar vergelijken, ook als nog niet alle binnen zijn",
    }),
    flag("--strict", { en: "exit 1 unless every check passed", nl: "afsluitcode 1, tenzij elke controle in orde is" }),
  ],
  examples: [
    "verify tk-2023",
    'verify "*"',
    "verify tk-2012-totals",
    "verify tk2021.zip --strict",
    "verify tk2021.zip --counts-only",
  ],
  async ask(flags: Own): Promise<Job> {
    refuseLots({ seed: flags.seed });
    const { rows, csv, countsOnly } = flags;
    if (rows && !csv) {
      const cause = { en: "Only CSV has rows to choose.", nl: "Alleen bij CSV zijn de rijen te kiezen." };
      throw unusable("--rows", cause, { en: "Add --csv.", nl: "Voeg --csv toe." });
    }
    if (rows === "lists" && countsOnly) {
      const cause = { en: "--counts-only compares no seats.", nl: "--counts-only vergelijkt geen zetels." };
      throw unusable("--rows", cause, { en: "Choose areas.", nl: "Kies areas." });
    }
    const series = verifySeries(await optionsFrom(flags), flags, knownElection);
    return { ...series, compact: true, reading: { twins: "candidates", countsOnly } };
  },
};
