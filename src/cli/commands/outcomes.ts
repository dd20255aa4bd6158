import type { Command } from "commander";
import { outcomes } from "../../engine/outcomes.ts";
import type { ReadCase } from "../../formats/source.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { reformFrom } from "../options.ts";
import { headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { outcomeLines } from "../views/outcomes.ts";
import { noticeLines, warningLines } from "../views/remarks.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command))).action(async (inputs: string[], flags: Flags) => {
    const reform = await reformFrom(flags);
    await runBatch(inputs, flags, {
      answer(item: ReadCase): Answer {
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
