import type { Command } from "commander";
import { readEvents } from "../../formats/events.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Succession } from "../../law/index.ts";
import { electedFirst, succession } from "../../law/index.ts";
import { checkTyped } from "../../model/election/names.ts";
import { within } from "../../model/errors.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { fileBlocks, noticeBlocks, openingBlocks } from "../../report/context.ts";
import { officialNotices } from "../../report/results/official.ts";
import { successionBlocks } from "../../report/results/succession.ts";
import { type Answer, runBatch } from "../batch.ts";
import { fileSource } from "../files.ts";
import { type Flags, flag, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import type { Provenance } from "../lines.ts";
import { optionsFrom, reformOf } from "../options.ts";
import { unusable } from "../refusals.ts";

/** @schema succession */
export type SuccessionLine = Provenance & Succession;

export function define(command: Command): void {
  withOutput(withRules(withInputs(command)))
    .addOption(
      flag("--events <file>", {
        en: "what happened since the election, as JSON or a table; it follows the input's own events",
        nl: "wat er sinds de verkiezing is gebeurd, als JSON of tabel; volgt op de gebeurtenissen in de invoer",
      }),
    )
    .action(run);
  withExamples(command, [
    "succession gr-2022-texel-candidates",
    "succession docs/examples/duinwijk --events docs/examples/events.csv",
  ]);
}

async function run(inputs: string[], flags: Flags & { events?: string }): Promise<void> {
  const options = await optionsFrom(flags);
  const given = flags.events === undefined ? undefined : await readEvents(fileSource(flags.events));
  await runBatch(inputs, flags, {
    reform: reformOf(options),
    reading: { twins: "candidates" },
    alsoReads: [flags.events],
    answer(item: ReadCase, inBatch: boolean): Answer {
      if (given && inBatch) {
        const cause = { en: "Events belong to one election.", nl: "Gebeurtenissen horen bij één verkiezing." };
        throw unusable("--events", cause, { en: "Give one election.", nl: "Geef één verkiezing op." });
      }
      const { election, events = [] } = item;
      for (const { list, place } of given?.typed ?? [])
        within("--events", () => within(place, () => checkTyped(election, list)));
      const found = succession(election, [...events, ...(given?.events ?? [])], options);
      item.notices = [
        ...item.notices,
        ...(given?.notices ?? []),
        ...officialNotices(item, electedFirst(election, options)),
      ];
      return {
        json: found,
        blocks: (v) => [
          ...openingBlocks(v, item, resolveRules(election, reformOf(options))),
          ...successionBlocks(v, election, found),
          ...noticeBlocks(v, item),
          ...fileBlocks(v, item),
        ],
      };
    },
  });
}
