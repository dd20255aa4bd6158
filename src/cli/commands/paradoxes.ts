import { type Command, Option } from "commander";
import { paradoxes } from "../../analysis/paradoxes/paradoxes.ts";
import type { Paradoxes } from "../../analysis/paradoxes/types.ts";
import { InputError } from "../../election/errors.ts";
import type { Case, Election } from "../../election/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, wholeNumber, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import type { Provenance } from "../lines.ts";
import { reformFrom } from "../options.ts";
import { headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { describeParadox, paradoxLines } from "../views/paradoxes.ts";
import { noticeLines } from "../views/remarks.ts";

/** @schema paradoxes */
export type ParadoxesLine = Provenance & Paradoxes;

interface ParadoxFlags extends Flags {
  range?: number;
  examples?: number;
  earlier?: string;
  witnesses?: boolean;
}

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .option("--range <n>", "how many seats fewer and more to try for the Alabama paradox (default 10)", wholeNumber(0))
    .option("--examples <n>", "how many of each kind to show (default 3)", wholeNumber(0))
    .option("--earlier <input>", "an earlier election to compare with, for the population paradox")
    .addOption(new Option("--witnesses", "only the witnesses, as JSON Lines for allocate").conflicts("json"))
    .action(async (inputs: string[], flags: ParadoxFlags) => {
      const reform = await reformFrom(flags);
      const { range, examples, witnesses } = flags;
      const earlier = flags.earlier === undefined ? undefined : await readOne(flags.earlier, flags);
      await runBatch(inputs, flags, {
        compact: witnesses,
        dataOnly: witnesses,
        alsoReads: [flags.earlier],
        answer(item: ReadCase): Answer {
          const found = paradoxes(item.election, { ...reform, range, examples, earlier });
          const heading = (): string[] => headingLines(item, resolveRules(item.election, reform));
          return {
            json: found,
            text: () =>
              witnesses
                ? witnessCases(found, item.id).map((each) => JSON.stringify(each))
                : inBlocks(heading(), paradoxLines(found, earlier !== undefined), noticeLines(item)),
          };
        },
      });
    });
  withExamples(command, [
    "paradoxes gr-2022-texel",
    "paradoxes tk-2023 --method hamilton --range 25",
    "paradoxes gr-2022-texel --earlier gr-2018-texel",
    "paradoxes tk-2023 --method hamilton --witnesses | kieswet allocate - --method hamilton",
  ]);
}

async function readOne(input: string, flags: Flags): Promise<Election> {
  const elections: Election[] = [];
  for await (const reading of readInputs([input], { ...flags, date: undefined })) {
    if ("error" in reading) throw reading.error;
    if (elections.push(reading.election) > 1) break;
  }
  const [election, another] = elections;
  if (election && !another) return election;
  throw new InputError("invalid-options", {
    place: `--earlier ${input}`,
    cause: { en: "This holds more than one election.", nl: "Dit bevat meer dan één verkiezing." },
    remedy: { en: "Name a single one.", nl: "Noem er één." },
  });
}

function witnessCases({ paradoxes: found }: Paradoxes, id: string | undefined): Case[] {
  return found.flatMap((paradox, index) =>
    (["before", "after"] as const).flatMap((side) => {
      const election = paradox.witness[side]?.election;
      const label = [id, index + 1, paradox.kind, side].filter(Boolean).join("-");
      return election ? [{ id: label, election, note: describeParadox(paradox) }] : [];
    }),
  );
}
