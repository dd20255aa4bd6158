import { auditSeries, type Saved } from "../../answers/audit.ts";
import { isJson, readSaved } from "../../answers/inputs.ts";
import type { ReadFailure } from "../../answers/terms.ts";
import { isHidden, sourcesOf, statOf } from "../files.ts";
import { type Flags, OUTPUT_FLAGS, seedFlag } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import type { Declaration } from "../runner.ts";
import { printMessage } from "../terminal.ts";

export const COMMAND: Declaration<Flags> = {
  summary: { en: "check a saved result, step by step", nl: "een bewaarde berekening stap voor stap controleren" },
  argument: [
    "<inputs...>",
    {
      en: "files with the output of allocate --json; - for standard input; bundled ids or patterns",
      nl: "bestanden met de uitvoer van allocate --json; - voor standaardinvoer; meegeleverde id's of patronen",
    },
  ],
  checks: true,
  flags: [...OUTPUT_FLAGS, seedFlag()],
  examples: ["audit result.json", "allocate tk-2023 --json | kieswet audit -", "audit tk-2023 --lang nl"],
  ask: async ({ seed }, inputs) => ({ ...auditSeries(seed), compact: true, readings: savedIn(inputs) }),
};

async function* savedIn(inputs: readonly string[]): AsyncGenerator<Saved | ReadFailure> {
  for (const input of inputs) yield* input === "-" || statOf(input) ? savedAt(input) : readInputs([input], {});
}

/** A folder without any JSON counts as an empty file, so that it does not pass. */
async function* savedAt(path: string): AsyncGenerator<Saved | ReadFailure> {
  let isEmpty = true;
  for (const source of sourcesOf([path])) {
    if (source.incidental && (isHidden(source.name) || !(await isJson(source)))) {
      printMessage({
        en: `${source.name}: passed over, since it is hidden or not JSON.`,
        nl: `${source.name}: overgeslagen, want dit is verborgen of geen JSON.`,
      });
      continue;
    }
    isEmpty = false;
    yield* readSaved(source);
  }
  if (isEmpty) yield { origin: path };
}
