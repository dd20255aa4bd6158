import type { Command } from "commander";
import type { Case, Election } from "../../election/types.ts";
import { validateElection } from "../../engine/validate.ts";
import { CSV_START, csvLine } from "../../formats/csv-out.ts";
import { failureIn } from "../../formats/failure.ts";
import type { Reading } from "../../formats/source.ts";
import { caseCsvHeadings, caseCsvRows } from "../../formats/tables/records/write.ts";
import { inLanguage, type Language } from "../../text/language.ts";
import { printMessage, reportError } from "../exit.ts";
import { csvOption, type Flags, flag, withExamples, withInputs, withOut } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { voice } from "../language.ts";
import { errorLine } from "../lines.ts";
import { type Write, writeOutput } from "../output.ts";

/**
 * A case where the input has an official result, else the election alone.
 * @schema convert
 */
export type ConvertLine = Case | (Election & Pick<Case, "id" | "source" | "note">);

type ConvertFlags = Flags & { csv?: boolean };

export function define(command: Command): void {
  withOut(withInputs(command))
    .addOption(
      flag("--json", {
        en: "as without it, plus a line for each election that cannot be read",
        nl: "als zonder deze optie, plus een regel voor elke verkiezing die niet te lezen is",
      }),
    )
    .addOption(
      csvOption({
        en: "as CSV for Excel; also when --out ends in .csv",
        nl: "als CSV voor Excel; ook als --out eindigt op .csv",
      }),
    )
    .action((inputs: string[], flags: ConvertFlags) =>
      writeOutput(flags.out, inputs, (write) => convert(inputs, flags, write)),
    );
  withExamples(command, [
    "convert votes.xlsx --seats 15 --out election.json",
    "convert uitslag_GR20220316_Gemeente.csv --region Texel",
    "convert gr-2022-texel --csv --lang nl --out texel.csv",
  ]);
}

async function convert(inputs: readonly string[], flags: ConvertFlags, write: Write): Promise<void> {
  const language = voice.language;
  const asCsv = flags.csv ?? (!flags.json && /\.csv$/i.test(flags.out ?? ""));
  const headings = CSV_START + csvLine(caseCsvHeadings(language), language);
  let isFirst = true;
  for await (const input of readInputs(inputs, flags)) {
    const reading = withSeats(input, flags.seats);
    if ("error" in reading) {
      reportError(reading.error);
      if (flags.json && flags.out === undefined) await write(errorLine(reading));
      continue;
    }
    // A batch would repeat its notes for every election; it does repeat the warnings.
    for (const { level, text } of reading.notices) {
      if (isFirst || level === "warning") printMessage(`${inLanguage(reading.origin, language)}: ${text[language]}`);
    }
    if (asCsv) await write((isFirst ? headings : "") + csvOf(reading, language));
    else await write(`${JSON.stringify(lineOf(reading))}\n`);
    isFirst = false;
  }
}

/** Nothing is calculated here, so `--seats` changes the election itself rather than the rules. */
function withSeats(reading: Reading, seats: number | undefined): Reading {
  if ("error" in reading) return reading;
  try {
    return { ...reading, election: validateElection({ ...reading.election, ...(seats && { seats }) }) };
  } catch (error) {
    return { id: reading.id, ...failureIn(error, reading.origin) };
  }
}

function lineOf({ id, election, official, source, note }: Case): ConvertLine {
  return official ? { id, election, official, source, note } : { id, ...election, source, note };
}

function csvOf(input: Case, language: Language): string {
  return caseCsvRows(input)
    .map((row) => csvLine(row, language))
    .join("");
}
