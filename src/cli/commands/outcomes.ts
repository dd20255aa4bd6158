import { answerOutcomes } from "../../answers/allocate.ts";
import { refuseLots } from "../../answers/rules.ts";
import { ANSWERING_FLAGS, type Flags } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

export const COMMAND: Declaration<Flags> = {
  summary: {
    en: "every result that the lots allow, with its probability",
    nl: "elke uitslag die het lot toelaat, met de kans daarop",
  },
  flags: ANSWERING_FLAGS,
  examples: ["outcomes gr-2026-roermond --ignore-lots", "outcomes --seats 3 A=100 B=100 --json"],
  async ask(flags: Flags): Promise<Job> {
    refuseLots({ seed: flags.seed });
    const reform = await optionsFrom(flags);
    return { reform, answer: (item) => answerOutcomes(item, reform) };
  },
};
