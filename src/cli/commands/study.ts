import type { Answer } from "../../answers/answer.ts";
import { unusable } from "../../answers/failure.ts";
import { refuseLots } from "../../answers/rules.ts";
import { answerStudy } from "../../answers/theory.ts";
import { type Flags, FORMAT, flag, INPUT_FLAGS, INPUTS, OUT } from "../flags.ts";
import { readAll } from "../inputs.ts";
import { say } from "../language.ts";
import type { Declaration } from "../runner.ts";

export const COMMAND: Declaration<Flags> = {
  summary: {
    en: "rerun the two Dutch studies of Beumer (2010)",
    nl: "de twee Nederlandse onderzoeken van Beumer (2010) herhalen",
  },
  argument: ["[inputs...]", INPUTS],
  flags: [
    ...INPUT_FLAGS,
    flag("--json", { en: "the whole study as one line of JSON", nl: "de hele studie als één regel JSON" }),
    FORMAT,
    OUT,
  ],
  examples: ["study", 'study "tk-20*"', "study --json --out study.json"],
  async ask(flags: Flags, inputs: string[]): Promise<Answer> {
    refuseLots(flags);
    const items = await readAll(inputs.length > 0 ? inputs : ["*"], flags, { twins: "totals" });
    const sized = items.find(({ election }) => election.seats !== (flags.seats ?? election.seats));
    if (!sized) return answerStudy(items, inputs.length > 0);
    throw unusable("--seats", {
      en: `The studies fix their own rules, and ${say(sized.origin)} has its number of seats.`,
      nl: `De studies hebben hun eigen regels, en ${say(sized.origin)} heeft al een aantal zetels.`,
    });
  },
};
