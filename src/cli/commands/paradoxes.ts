import { refuseLots, refuseMemberRules } from "../../answers/rules.ts";
import { answerParadoxes } from "../../answers/theory.ts";
import { ANSWERING_FLAGS, type Flags, flag, wholeNumber } from "../flags.ts";
import { optionsFrom, readOther } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { range?: number; examples?: number; earlier?: string; witnesses?: boolean };

export const COMMAND: Declaration<Own> = {
  summary: {
    en: "find apportionment paradoxes, each with a witness",
    nl: "paradoxen van de zetelverdeling zoeken, elk met een voorbeeld",
  },
  flags: [
    ...ANSWERING_FLAGS,
    flag("--range <n>", {
      en: "how many seats fewer and more to try for the Alabama paradox (default: 10)",
      nl: "hoeveel zetels minder en meer worden geprobeerd voor de Alabamaparadox (standaard: 10)",
    }).argParser(wholeNumber(0)),
    flag("--examples <n>", {
      en: "how many of each kind to show (default: 3)",
      nl: "hoeveel voorbeelden per soort (standaard: 3)",
    }).argParser(wholeNumber(0)),
    flag("--earlier <input>", {
      en: "an earlier election to compare with, for the population paradox",
      nl: "een eerdere verkiezing om mee te vergelijken, voor de populatieparadox",
    }),
    flag("--witnesses", {
      en: "only the witnesses, as JSON Lines for allocate",
      nl: "alleen de verkiezingen die het aantonen, als JSON Lines voor allocate",
    }).conflicts(["json", "format"]),
  ],
  examples: [
    "paradoxes gr-2022-texel",
    "paradoxes tk-2023 --method hamilton --range 25",
    "paradoxes gr-2022-texel --earlier gr-2018-texel",
    "paradoxes tk-2023 --method hamilton --witnesses | kieswet allocate - --method hamilton",
  ],
  writes: ({ witnesses }) => (witnesses ? ["json"] : undefined),
  async ask(flags: Own): Promise<Job> {
    refuseLots(flags);
    const reform = await optionsFrom(flags);
    refuseMemberRules(reform);
    const { range, examples, witnesses } = flags;
    const earlier =
      flags.earlier === undefined ? undefined : (await readOther("--earlier", flags.earlier, flags)).election;
    return {
      compact: witnesses,
      dataOnly: witnesses,
      alsoReads: [flags.earlier],
      answer: (item) => answerParadoxes(item, { ...reform, range, examples, earlier, witnesses }),
    };
  },
};
