import type { Command } from "commander";
import type { Paradoxes } from "../../analysis/theory/paradoxes.ts";
import { paradoxes } from "../../analysis/theory/paradoxes.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Case, Election } from "../../model/election/types.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { fileBlocks, noticeBlocks, openingBlocks } from "../../report/context.ts";
import { paragraph } from "../../report/document.ts";
import { describeParadox, paradoxBlocks } from "../../report/results/paradoxes.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, flag, wholeNumber, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { voice } from "../language.ts";
import type { Provenance } from "../lines.ts";
import { reformFrom, refuseMemberRules } from "../options.ts";
import { refuseLots, unusable } from "../refusals.ts";

/** @schema paradoxes */
export type ParadoxesLine = Provenance & Paradoxes;

interface ParadoxFlags extends Flags {
  range?: number;
  examples?: number;
  earlier?: string;
  witnesses?: boolean;
}

const WITNESS_HINT: Phrase = {
  en: "For the elections that show it, add --witnesses.",
  nl: "Met --witnesses krijgt u de verkiezingen die dit aantonen.",
};

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(
      flag("--range <n>", {
        en: "how many seats fewer and more to try for the Alabama paradox (default: 10)",
        nl: "hoeveel zetels minder en meer worden geprobeerd voor de Alabamaparadox (standaard: 10)",
      }).argParser(wholeNumber(0)),
    )
    .addOption(
      flag("--examples <n>", {
        en: "how many of each kind to show (default: 3)",
        nl: "hoeveel voorbeelden per soort (standaard: 3)",
      }).argParser(wholeNumber(0)),
    )
    .addOption(
      flag("--earlier <input>", {
        en: "an earlier election to compare with, for the population paradox",
        nl: "een eerdere verkiezing om mee te vergelijken, voor de populatieparadox",
      }),
    )
    .addOption(
      flag("--witnesses", {
        en: "only the witnesses, as JSON Lines for allocate",
        nl: "alleen de verkiezingen die het aantonen, als JSON Lines voor allocate",
      }).conflicts("json"),
    )
    .action(run);
  withExamples(command, [
    "paradoxes gr-2022-texel",
    "paradoxes tk-2023 --method hamilton --range 25",
    "paradoxes gr-2022-texel --earlier gr-2018-texel",
    "paradoxes tk-2023 --method hamilton --witnesses | kieswet allocate - --method hamilton",
  ]);
}

async function run(inputs: string[], flags: ParadoxFlags): Promise<void> {
  refuseLots(flags);
  const reform = await reformFrom(flags);
  refuseMemberRules(reform);
  const { range, examples, witnesses } = flags;
  const earlier = flags.earlier === undefined ? undefined : await readOne(flags.earlier, flags);
  await runBatch(inputs, flags, {
    compact: witnesses,
    dataOnly: witnesses,
    alsoReads: [flags.earlier],
    answer(item: ReadCase): Answer {
      const found = paradoxes(item.election, { ...reform, range, examples, earlier });
      if (witnesses)
        return { json: found, text: () => witnessCases(found, item.id).map((each) => JSON.stringify(each)) };
      return {
        json: found,
        blocks: (v) => [
          ...openingBlocks(v, item, resolveRules(item.election, reform)),
          ...paradoxBlocks(v, found, earlier !== undefined),
          ...(found.paradoxes.length > 0 ? [paragraph(v.say(WITNESS_HINT))] : []),
          ...noticeBlocks(v, item),
          ...fileBlocks(v, item),
        ],
      };
    },
  });
}

async function readOne(input: string, { seats, body, region }: Flags): Promise<Election> {
  const elections: Election[] = [];
  for await (const reading of readInputs([input], { seats, body, region }, { twins: "totals" })) {
    if ("error" in reading) throw reading.error;
    if (elections.push(reading.election) > 1) break;
  }
  const [election, another] = elections;
  if (election && !another) return election;
  throw unusable(
    `--earlier ${input}`,
    { en: "This holds more than one election.", nl: "Dit bevat meer dan één verkiezing." },
    { en: "Name a single one.", nl: "Noem er één." },
  );
}

function witnessCases({ paradoxes: found }: Paradoxes, id: string | undefined): Case[] {
  return found.flatMap((paradox, index) =>
    (["before", "after"] as const).flatMap((side) => {
      const election = paradox.witness[side]?.election;
      const label = [id, index + 1, paradox.kind, side].filter(Boolean).join("-");
      return election ? [{ id: label, election, note: describeParadox(voice, paradox) }] : [];
    }),
  );
}
