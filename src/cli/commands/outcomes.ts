import type { Command } from "commander";
import { outcomes } from "../../engine/outcomes.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { optionsFrom } from "../options.ts";
import { headingLines, inBlocks, noticeLines, warningLines } from "../views/heading.ts";
import { outcomeLines } from "../views/outcomes.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command))).action(async (inputs: string[], flags: Flags) => {
    const { seed: _, ...reform } = await optionsFrom(flags);
    await runBatch(inputs, flags, {
      answer(item) {
        const { election } = item;
        const found = outcomes(election, reform);
        const warnings = new Map(found.flatMap((outcome) => outcome.warnings).map((one) => [one.message, one]));
        return {
          json: { outcomes: found },
          text: () =>
            inBlocks(
              headingLines(item, resolveRules(election, reform)),
              outcomeLines(election, found),
              election.lots?.length ? ["Recorded lots stand as drawn. With --ignore-lots they fall every way."] : [],
              [...warningLines([...warnings.values()]), ...noticeLines(item)],
            ),
        };
      },
    });
  });
  withExamples(command, ["outcomes gr-2026-roermond --ignore-lots", "outcomes --seats 3 A=100 B=100 --json"]);
}
