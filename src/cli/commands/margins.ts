import type { Command } from "commander";
import { margins } from "../../analysis/margins/margins.ts";
import type { Margins, Unexplained } from "../../analysis/margins/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { describeWarning } from "../../model/trace/caveats.ts";
import { marginsChart } from "../../report/charts/margins.tsx";
import { noticeBlocks, openingBlocks, warningBlocks } from "../../report/context.ts";
import { type Block, paragraph } from "../../report/document.ts";
import { describeClosest, marginBlocks, marginsCsv, restsOnSimulatedLot } from "../../report/results/margins.ts";
import type { Voice } from "../../report/voice.ts";
import type { Answer, Job } from "../batch.ts";
import { type ChartFlags, runWithChart, withChart } from "../chart.ts";
import { csvOption, type Flags, flag, wholeNumber, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { voice } from "../language.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom, reformOf } from "../options.ts";
import { unusable } from "../refusals.ts";

/** @schema margins */
export type MarginsLine = Provenance & Margins;

type MarginFlags = Flags & ChartFlags & Partial<Unexplained> & { within?: number };

export function define(command: Command): void {
  const counts = [
    flag("--within <n>", {
      en: "only the elections that a transfer of this many votes would change",
      nl: "alleen de verkiezingen die met zoveel verschoven stemmen anders uitvallen",
    }),
    flag("--surplus <n>", {
      en: "could a recount change a seat, if it takes up to this many votes away",
      nl: "kan hertellen een zetel schelen, als er ten hoogste zoveel stemmen afgaan",
    }),
    flag("--missing <n>", { en: "and adds up to this many", nl: "en er ten hoogste zoveel bijkomen" }),
  ];
  withChart(withOutput(withRules(withInputs(command))));
  for (const option of counts) command.addOption(option.argParser(wholeNumber(0)));
  command
    .addOption(csvOption({ en: "one table, with a row for each list", nl: "één tabel, met een rij per lijst" }))
    .action(run);
  withExamples(command, [
    "margins tk-2023",
    "margins gr-2022-texel-candidates",
    "margins gr-2022-zevenaar --surplus 3 --missing 3",
    "margins 'gr-2022-*' --within 3",
  ]);
}

function refuseVotes(flags: MarginFlags): void {
  const given = (["within", "surplus", "missing"] as const).find((name) => flags[name] !== undefined);
  if (!given) return;
  const cause = {
    en: "It counts votes, and a poll has only shares.",
    nl: "Dit telt stemmen, en een peiling heeft alleen aandelen.",
  };
  throw unusable(`--${given}`, cause, { en: "Leave it out.", nl: "Laat het weg." });
}

async function run(inputs: string[], flags: MarginFlags): Promise<void> {
  const { within, surplus, missing } = flags;
  const options = await optionsFrom(flags);
  const reform = reformOf(options);
  let [picked, draw]: [number, (() => string) | undefined] = [0, undefined];
  const job: Job = {
    reform,
    answer(item: ReadCase, inBatch: boolean): Answer | undefined {
      if (item.election.projection) refuseVotes(flags);
      const found = margins(item.election, { ...options, surplus, missing });
      const resolved = resolveRules(item.election, reform);
      const isClose = within === undefined || (found.closest !== null && found.closest.votes <= within);
      if (isClose) picked++;
      else if (inBatch || flags.json || flags.csv) return undefined;
      draw = () => marginsChart(voice, item, found, resolved);
      const inBrief = (v: Voice, most: number): Block[] => [
        paragraph(isClose ? describeClosest(v, item.election, found.closest) : standsAgainst(v, most)),
      ];
      return {
        json: found,
        basis: { hasSimulatedLot: restsOnSimulatedLot(found) },
        blocks: (v) => [
          ...openingBlocks(v, item, resolved),
          ...(within === undefined || found.recount ? marginBlocks(v, item.election, found) : inBrief(v, within)),
          ...warningBlocks(v, found.warnings.map(describeWarning)),
          ...noticeBlocks(v, item),
        ],
        csv: (v) => marginsCsv(v, item, found, describeChanges(item.election, resolved)),
      };
    },
    closing: (v, { elections, failed }) => (within === undefined ? [] : [tally(v, picked, elections - failed, within)]),
  };
  await runWithChart(inputs, flags, job, () => draw?.());
}

function standsAgainst(v: Voice, most: number): string {
  return v.say({
    en: `The seats stand against a transfer of at most ${v.count(most, "vote")}.`,
    nl: `Een verschuiving van ten hoogste ${v.count(most, "vote")} verandert de zetels niet.`,
  });
}

function tally(v: Voice, picked: number, all: number, most: number): Block {
  const [some, elections, votes] = [v.whole(picked), v.count(all, "election"), v.count(most, "vote")];
  return paragraph(
    v.say({
      en: `${some} of ${elections} could have been changed by a transfer of at most ${votes}.`,
      nl: `Bij ${some} van de ${elections} had een verschuiving van ten hoogste ${votes} de zetels veranderd.`,
    }),
  );
}
