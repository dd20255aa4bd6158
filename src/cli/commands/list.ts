import { answerList } from "../../answers/bundled.ts";
import { type Flags, OUTPUT_FLAGS } from "../flags.ts";
import type { Declaration } from "../runner.ts";

export const COMMAND: Declaration<Flags> = {
  summary: { en: "the bundled elections", nl: "de meegeleverde verkiezingen" },
  argument: [
    "[words...]",
    { en: "patterns, or words that the id or the name must hold", nl: "patronen, of woorden uit het id of de naam" },
  ],
  flags: OUTPUT_FLAGS,
  examples: ["list", "list texel", 'list "tk-*"', "list unexplained"],
  ask: async (_, words) => answerList(words),
};
