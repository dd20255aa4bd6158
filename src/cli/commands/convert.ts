import type { Answer } from "../../answers/answer.ts";
import { answerEmlResult, convertSeries } from "../../answers/convert.ts";
import { needsOneElection } from "../../answers/failure.ts";
import { csvFlag, type Flags, flag, INPUT_FLAGS, OUT } from "../flags.ts";
import { readAll } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { to?: "json" | "csv" | "eml-520" };

export const COMMAND: Declaration<Own> = {
  summary: { en: "any input as election JSON, CSV or EML", nl: "elke invoer omzetten naar JSON, CSV of EML" },
  flags: [
    ...INPUT_FLAGS,
    OUT,
    flag("--json", {
      en: "as without it, plus a line for each election that cannot be read",
      nl: "als zonder deze optie, plus een regel voor elke verkiezing die niet te lezen is",
    }),
    csvFlag({
      en: "as CSV for Excel; also when --out ends in .csv",
      nl: "als CSV voor Excel; ook als --out eindigt op .csv",
    }),
    flag("--to <kind>", {
      en: "eml-520 writes the result, marked as an independent calculation",
      nl: "eml-520 schrijft de uitslag, gemerkt als onafhankelijke berekening",
    })
      .choices(["json", "csv", "eml-520"])
      .conflicts(["json", "csv"]),
  ],
  examples: [
    "convert votes.xlsx --seats 15 --out election.json",
    "convert uitslag_GR20220316_Gemeente.csv --region Texel",
    "convert docs/examples/duinwijk --to eml-520 --out result.eml.xml",
    "convert gr-2022-texel --csv --lang nl --out texel.csv",
  ],
  writes: ({ to, json, csv }) => (to ? [to] : json ? ["json"] : csv ? ["csv"] : ["json", "csv"]),
  async ask(flags: Own, inputs: string[]): Promise<Job | Answer> {
    const { to, json, csv, out, seats } = flags;
    if (to === "eml-520") {
      const [item, another] = await readAll(inputs, flags, { twins: "candidates" }, 2);
      if (item && !another) return answerEmlResult(item, seats, new Date().toISOString());
      throw needsOneElection("--to", { en: "EML 520 holds one election.", nl: "EML 520 bevat één verkiezing." });
    }
    const job = { ...convertSeries(seats), compact: true, dataOnly: true };
    if (csv || to === "csv") return { ...job, form: "csv", reading: { twins: "candidates" } };
    // A file gets no lines for errors, so that it can be read again.
    return { ...job, form: json && out === undefined ? "json" : "text", reading: { twins: "both" } };
  },
};
