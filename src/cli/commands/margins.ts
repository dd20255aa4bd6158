import { type MarginsAsked, marginsSeries } from "../../answers/margins.ts";
import { ANSWERING_FLAGS, CHART, csvFlag, type Flags, flag, wholeNumber } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & MarginsAsked;

export const COMMAND: Declaration<Own> = {
  summary: {
    en: "the fewest votes that would have changed a seat",
    nl: "hoeveel stemmen een zetel hadden kunnen verschuiven",
  },
  flags: [
    ...ANSWERING_FLAGS,
    CHART,
    flag("--within <n>", {
      en: "only the elections that a transfer of this many votes would change",
      nl: "alleen de verkiezingen die met zoveel verschoven stemmen anders uitvallen",
    }).argParser(wholeNumber(0)),
    flag("--surplus <n>", {
      en: "could a recount change a seat, if it takes up to this many votes away",
      nl: "kan hertellen een zetel schelen, als er ten hoogste zoveel stemmen afgaan",
    }).argParser(wholeNumber(0)),
    flag("--missing <n>", { en: "and adds up to this many", nl: "en er ten hoogste zoveel bijkomen" }).argParser(
      wholeNumber(0),
    ),
    csvFlag({ en: "one table, with a row for each list", nl: "één tabel, met een rij per lijst" }),
  ],
  examples: [
    "margins tk-2023",
    "margins gr-2022-texel-candidates",
    "margins gr-2022-zevenaar --surplus 3 --missing 3",
    'margins "gr-2022-*" --within 3',
  ],
  async ask(flags: Own): Promise<Job> {
    const { within, surplus, missing, json, csv } = flags;
    return marginsSeries({ ...(await optionsFrom(flags)), within, surplus, missing }, Boolean(json || csv));
  },
};
