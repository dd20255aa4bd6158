import { reformOf } from "../../answers/rules.ts";
import { answerSuccession } from "../../answers/succession.ts";
import { fileSource } from "../files.ts";
import { ANSWERING_FLAGS, type Flags, flag } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { events?: string };

export const COMMAND: Declaration<Own> = {
  summary: {
    en: "who is next, and who is appointed in a vacancy",
    nl: "wie is de volgende, en wie wordt in een vacature benoemd",
  },
  flags: [
    ...ANSWERING_FLAGS,
    flag("--events <file>", {
      en: "what happened since the election, as JSON or a table; it follows the input's own events",
      nl: "wat er sinds de verkiezing is gebeurd, als JSON of tabel; volgt op de gebeurtenissen in de invoer",
    }),
  ],
  examples: [
    "succession gr-2022-texel-candidates",
    "succession docs/examples/duinwijk --events docs/examples/events.csv",
  ],
  async ask(flags: Own): Promise<Job> {
    const { events } = flags;
    const options = await optionsFrom(flags);
    const given =
      events === undefined ? undefined : await (await import("../../answers/inputs.ts")).readEvents(fileSource(events));
    return {
      reform: reformOf(options),
      reading: { twins: "candidates" },
      alsoReads: [events],
      answer: (item, inBatch) => answerSuccession(item, { ...options, given, inBatch }),
    };
  },
};
