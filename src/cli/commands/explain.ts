import { extname } from "node:path";
import { type Command, Option } from "commander";
import { checkSubject, type Subject } from "../../report/compose.ts";
import { FORMATS, type Format } from "../../report/render/formats.ts";
import { runBatch } from "../batch.ts";
import { type Flags, wholeNumber, withExamples, withInputs, withOut, withRules } from "../flags.ts";
import { voice } from "../language.ts";
import { optionsFrom } from "../options.ts";
import { reportJob } from "../views/explain.ts";

type ExplainFlags = Flags & Subject & { format?: Format };

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  [".html", "html"],
  [".htm", "html"],
  [".md", "markdown"],
]);

export function define(command: Command): void {
  withOut(withRules(withInputs(command)))
    .addOption(new Option("--format <name>", "by default text, or what the name after --out says").choices(FORMATS))
    .option("--list <id>", "tell of one list, by its id or name")
    .option("--seat <n>", "tell of one residual seat", wholeNumber(1))
    .action(async (inputs: string[], flags: ExplainFlags) => {
      const { list, seat, out = "" } = flags;
      const { language } = voice;
      checkSubject({ list, seat });
      const format = flags.format ?? BY_EXTENSION.get(extname(out).toLowerCase()) ?? "text";
      await runBatch(inputs, flags, reportJob({ format, language, list, seat }, await optionsFrom(flags), flags));
    });
  withExamples(command, [
    "explain gr-2022-texel --lang nl",
    "explain tk-2023 --seat 10",
    "explain tk-2023 --list CDA",
    "explain tk-2023-candidates --format html --out report.html",
    "explain result.json",
  ]);
}
