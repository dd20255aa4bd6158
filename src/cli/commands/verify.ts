import type { Command } from "commander";
import type { ReadCase } from "../../formats/source.ts";
import { resolveRules } from "../../rules/resolve.ts";
import type { Verification } from "../../verify/types.ts";
import { verify } from "../../verify/verify.ts";
import { type Answer, runBatch } from "../batch.ts";
import { EXIT } from "../exit.ts";
import { type Flags, withExamples, withInputs, withOutput, withRules } from "../flags.ts";
import { readerWarnings } from "../lines.ts";
import { reformFrom } from "../options.ts";
import { changedRulesLines, headingLines } from "../views/heading.ts";
import { inBlocks } from "../views/layout.ts";
import { briefLines, tallyLine, verificationLines } from "../views/verification.ts";

export function define(command: Command): void {
  withOutput(withRules(withInputs(command))).action(async (inputs: string[], flags: Flags) => {
    const reform = await reformFrom(flags);
    const verdicts: Record<Verification["verdict"], number> = { match: 0, "match-by-lot": 0, mismatch: 0 };
    let lastChanges = "";
    await runBatch(inputs, flags, {
      compact: true,
      answer(item: ReadCase, inBatch: boolean): Answer {
        const verification = verify(item, reform);
        verdicts[verification.verdict]++;
        const text = (): string[] => {
          const resolved = resolveRules(item.election, reform);
          if (!inBatch) return inBlocks(headingLines(item, resolved), verificationLines(item, verification));
          const changes = changedRulesLines(resolved).join();
          const heading = changes === lastChanges ? [] : [changes || "Under the law:"];
          lastChanges = changes;
          return [...heading, ...briefLines(item, verification)];
        };
        const json = { ...verification, warnings: [...verification.warnings, ...readerWarnings(item)] };
        return { json, text, exitCode: verification.verdict === "mismatch" ? EXIT.mismatch : EXIT.done };
      },
      summary: ({ elections, failed }) => [tallyLine(elections, verdicts, failed)],
    });
  });
  withExamples(command, ["verify tk-2023", "verify '*'", "verify tk-2012-totals", "verify tk2021.zip"]);
}
