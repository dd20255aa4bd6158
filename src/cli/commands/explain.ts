import { extname } from "node:path";
import type { Command } from "commander";
import { checkSubject, type Subject } from "../../report/compose.ts";
import { FORMATS, type Format } from "../../report/render/formats.ts";
import { runBatch } from "../batch.ts";
import { explainJob } from "../explain-job.ts";
import { type Flags, flag, wholeNumber, withExamples, withInputs, withOut, withRules } from "../flags.ts";
import { voice } from "../language.ts";
import { optionsFrom } from "../options.ts";

type ExplainFlags = Flags & Subject & { format?: Format };

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  [".html", "html"],
  [".htm", "html"],
  [".md", "markdown"],
]);

export function define(command: Command): void {
  withOut(withRules(withInputs(command)))
    .addOption(
      flag("--format <name>", {
        en: "by default text, or what the name after --out says",
        nl: "standaard tekst, of wat de naam na --out aangeeft",
      }).choices(FORMATS),
    )
    .addOption(
      flag("--list <list>", {
        en: "tell of one list, by its name, number or id",
        nl: "alleen over één lijst, op naam, nummer of id",
      }),
    )
    .addOption(
      flag("--seat <n>", { en: "tell of one residual seat", nl: "alleen over één restzetel" }).argParser(
        wholeNumber(1),
      ),
    )
    .action(async (inputs: string[], flags: ExplainFlags) => {
      const { list, seat, out = "" } = flags;
      const { language } = voice;
      checkSubject({ list, seat });
      const format = flags.format ?? BY_EXTENSION.get(extname(out).toLowerCase()) ?? "text";
      await runBatch(inputs, flags, explainJob({ format, language, list, seat }, await optionsFrom(flags), flags));
    });
  withExamples(command, [
    "explain gr-2022-texel --lang nl",
    "explain tk-2023 --seat 10",
    "explain tk-2023 --list CDA",
    "explain tk-2023-candidates --format html --out report.html",
    "explain result.json",
  ]);
}
