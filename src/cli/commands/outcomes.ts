import type { Command } from "commander";
import { InputError } from "../../election/errors.ts";
import { outcomes } from "../../engine/outcomes.ts";
import type { ReadCase } from "../../formats/source.ts";
import { outcomesBlocks } from "../../report/answers/outcomes.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { reformFrom } from "../options.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command))).action(async (inputs: string[], flags: Flags) => {
    if (flags.seed !== undefined) throw seedIsMoot();
    const reform = await reformFrom(flags);
    await runBatch(inputs, flags, {
      answer(item: ReadCase): Answer {
        const found = outcomes(item.election, reform);
        return {
          json: { outcomes: found },
          blocks: (v) => outcomesBlocks(v, item, resolveRules(item.election, reform), found),
        };
      },
    });
  });
  withExamples(command, ["outcomes gr-2026-roermond --ignore-lots", "outcomes --seats 3 A=100 B=100 --json"]);
}

function seedIsMoot(): InputError {
  return new InputError("invalid-options", {
    place: "--seed",
    cause: {
      en: "This command follows every way for a lot to fall, and draws none.",
      nl: "Deze opdracht volgt elke mogelijke uitkomst van een loting, en loot zelf niet.",
    },
    remedy: { en: "Leave it out, or use allocate.", nl: "Laat de optie weg, of gebruik allocate." },
  });
}
