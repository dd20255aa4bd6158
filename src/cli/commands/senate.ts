import type { Command } from "commander";
import { countSenate, type SenateElection, senateElection } from "../../analysis/senate/senate.ts";
import type { SenateCount } from "../../analysis/senate/types.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import { KieswetError } from "../../model/errors.ts";
import { warningsAmong } from "../../model/notices.ts";
import { inBoth, inLanguage } from "../../model/text/language.ts";
import { allocationBlocks, allocationChart } from "../../report/results/allocation.ts";
import { senateBlocks } from "../../report/results/senate.ts";
import { allocationCsv } from "../allocate-csv.ts";
import { amended } from "../amendments.ts";
import type { Answer, Job } from "../batch.ts";
import { type ChartFlags, runWithChart, withChart } from "../chart.ts";
import {
  collect,
  csvOption,
  type Flags,
  flag,
  withExamples,
  withGroup,
  withInputs,
  withOutput,
  withRules,
} from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { voice } from "../language.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom, reformOf, refuseMemberRules } from "../options.ts";
import { unusable } from "../refusals.ts";
import { readVoteValues } from "../vote-values.ts";

/** @schema senate */
export type SenateLine = Provenance & SenateCount;

interface SenateFlags extends Flags, ChartFlags {
  populations?: string;
  merge?: string[];
  split?: string[];
}

export function define(command: Command): void {
  withGroup(withRules(withInputs(command)), { en: "Provinces:", nl: "Provincies:" }, [
    flag("--populations <file>", {
      en: "the population of each province, from which its vote value follows",
      nl: "het inwonertal per provincie, waaruit de stemwaarde volgt",
    }),
    flag("--merge <lists>", {
      en: "parties that vote for one list, as in FNP,PVZ=OSF; may be repeated",
      nl: "partijen die op één lijst stemmen, zoals FNP,PVZ=OSF; mag vaker voorkomen",
    }).argParser(collect),
    flag("--split <list>", {
      en: "divide a joint list, as in Noord-Brabant:CU-SGP=CU:1,SGP:0; may be repeated",
      nl: "verdeel een gezamenlijke lijst, zoals Noord-Brabant:CU-SGP=CU:1,SGP:0; mag vaker voorkomen",
    }).argParser(collect),
  ]);
  withChart(withOutput(command))
    .addOption(csvOption({ en: "the seats as CSV, for Excel", nl: "de zetels als CSV, voor Excel" }))
    .action(run);
  withExamples(command, ["senate 'ps-2019-*'", "senate 'ps-2019-*' --json | kieswet margins -"]);
}

async function run(inputs: string[], flags: SenateFlags): Promise<void> {
  if (flags.deceased) {
    throw unusable("--deceased", { en: "No candidates are counted here.", nl: "Hier worden geen kandidaten geteld." });
  }
  const options = await optionsFrom(flags);
  refuseMemberRules(options);
  let [parties, draw]: [SenateElection["parties"], (() => string) | undefined] = [[], undefined];
  async function* readings(): AsyncGenerator<Reading> {
    try {
      const combined = await combine(inputs, flags);
      parties = combined.parties;
      yield amended(
        { election: combined.election, origin: "Eerste Kamer", files: combined.files, notices: combined.notices },
        flags,
      );
    } catch (error) {
      if (!(error instanceof KieswetError)) throw error;
      yield { error };
    }
  }
  const job: Job = {
    readings: readings(),
    reform: reformOf(options),
    alsoReads: [flags.populations],
    answer(item: ReadCase): Answer {
      const found = countSenate(item.election, parties, options);
      draw = () => allocationChart(voice, item, found.trace);
      return {
        json: found,
        blocks: (v) => [...allocationBlocks(v, item, found), ...senateBlocks(v, found)],
        csv: () => allocationCsv(item, found, { rows: "lists", options, inBatch: false }),
      };
    },
  };
  await runWithChart(inputs, flags, job, () => draw?.());
}

/** The seats, the lots and the vote values that the flags give are those of the Eerste Kamer, not of a province. */
async function combine(inputs: string[], flags: SenateFlags): Promise<SenateElection & Pick<ReadCase, "files">> {
  const { body, date, region, provisional, ignoreLots, merge, split, seed } = flags;
  const results: ReadCase[] = [];
  for await (const reading of readInputs(
    inputs,
    { body, date, region, provisional, ignoreLots },
    { twins: "totals" },
  )) {
    if ("error" in reading) {
      const { problem } = reading.error;
      problem.settings = problem.settings?.filter((name) => name !== "seats");
      throw reading.error;
    }
    results.push(reading);
  }
  const voteValues = flags.voteValues === undefined ? undefined : await readVoteValues(flags.voteValues);
  const populations =
    flags.populations === undefined ? undefined : await readVoteValues(flags.populations, "populations");
  const combined = senateElection(results, { voteValues, populations, merge, split, provisional, seed });
  const warnings = results.flatMap(({ origin, notices }) =>
    warningsAmong(notices).map(({ code, level, text }) => {
      return { code, level, text: inBoth((language) => `${inLanguage(origin, language)}: ${text[language]}`) };
    }),
  );
  return { ...combined, notices: [...warnings, ...combined.notices], files: results.flatMap(({ files }) => files) };
}
