import { refuseContradictions, unusable } from "../../answers/failure.ts";
import { NO_CANDIDATES_COUNTED, reformOf, refuseMemberRules } from "../../answers/rules.ts";
import { answerSenate, type SenateCase, senateCase } from "../../answers/senate.ts";
import { KieswetError, type ReadFailure } from "../../answers/terms.ts";
import { amended } from "../../answers/typed.ts";
import { CHART, COUNTING_FLAGS, csvFlag, type Flags, flag, group, OUTPUT_FLAGS, repeatedFlag } from "../flags.ts";
import { optionsFrom, readAll, readVoteValues } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { populations?: string; merge?: string[]; split?: string[] };

export const COMMAND: Declaration<Own> = {
  summary: {
    en: "the Eerste Kamer that follows from provincial results",
    nl: "de Eerste Kamer die uit provinciale uitslagen volgt",
  },
  flags: [
    ...COUNTING_FLAGS,
    ...group({ en: "Provinces:", nl: "Provincies:" }, [
      flag("--populations <file>", {
        en: "the population of each province, from which its vote value follows",
        nl: "het inwonertal per provincie, waaruit de stemwaarde volgt",
      }),
      repeatedFlag("--merge <lists>", {
        en: "parties that vote for one list, as in FNP,PVZ=OSF",
        nl: "partijen die op één lijst stemmen, zoals FNP,PVZ=OSF",
      }),
      repeatedFlag("--split <list>", {
        en: "divide a joint list, as in Noord-Brabant:CU-SGP=CU:1,SGP:0",
        nl: "verdeel een gezamenlijke lijst, zoals Noord-Brabant:CU-SGP=CU:1,SGP:0",
      }),
    ]),
    ...OUTPUT_FLAGS,
    CHART,
    csvFlag({ en: "the seats as CSV, for Excel", nl: "de zetels als CSV, voor Excel" }),
  ],
  examples: ['senate "ps-2019-*"', 'senate "ps-2019-*" --json | kieswet margins -'],
  async ask(flags: Own, inputs: string[]): Promise<Job> {
    if (flags.deceased) throw unusable("--deceased", NO_CANDIDATES_COUNTED);
    const options = await optionsFrom(flags);
    refuseMemberRules(options);
    return {
      reform: reformOf(options),
      readings: combined(inputs, flags),
      alsoReads: [flags.populations],
      answer: (item: SenateCase) => answerSenate(item, options),
    };
  },
};

/** The seats, the lots and the vote values that the flags give are those of the Eerste Kamer, not of a province. */
async function* combined(inputs: string[], flags: Own): AsyncGenerator<SenateCase | ReadFailure> {
  const { body, date, region, provisional, ignoreLots, merge, split, seed, votesColumn, ignore, keep, by } = flags;
  const ofProvinces = { body, date, region, provisional, ignoreLots, votesColumn, ignore, keep, by };
  try {
    const provinces = await readAll(inputs, ofProvinces, { twins: "totals" });
    for (const province of provinces) refuseContradictions(province);
    const voteValues = await readVoteValues(flags.voteValues);
    const populations = await readVoteValues(flags.populations, "populations");
    const figures = { voteValues: voteValues?.figures, populations: populations?.figures };
    const item = senateCase(provinces, { ...figures, merge, split, provisional, seed });
    item.notices.push(...(voteValues?.notices ?? []), ...(populations?.notices ?? []));
    yield { ...item, ...amended(item, flags) };
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    error.problem.settings = error.problem.settings?.filter((name) => name !== "seats");
    yield { error };
  }
}
