import type { Command } from "commander";
import type { ReadCase } from "../../formats/source.ts";
import { outcomes } from "../../law/index.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { outcomesBlocks } from "../../report/results/outcomes.ts";
import { type Answer, runBatch } from "../batch.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { reformFrom } from "../options.ts";
import { refuseLots } from "../refusals.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command))).action(async (inputs: string[], flags: Flags) => {
    refuseLots({ seed: flags.seed });
    const reform = await reformFrom(flags);
    await runBatch(inputs, flags, {
      reform,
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
