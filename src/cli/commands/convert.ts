import type { Command } from "commander";
import { CSV_START, csvLine } from "../../formats/csv-out.ts";
import { writeResult } from "../../formats/eml/write-result.ts";
import { failureIn } from "../../formats/problems.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import { resized } from "../../formats/supplied.ts";
import { caseCsvHeadings, caseCsvRows } from "../../formats/tables/records/write.ts";
import { allocate } from "../../law/index.ts";
import type { Case, Election } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { within } from "../../model/errors.ts";
import { warningsAmong } from "../../model/notices.ts";
import { inLanguage, type Language } from "../../model/text/language.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { officialNotices } from "../../report/results/official.ts";
import { printMessage, reportError } from "../exit.ts";
import { csvOption, type Flags, flag, withExamples, withInputs, withOut } from "../flags.ts";
import { readInputs } from "../inputs.ts";
import { voice } from "../language.ts";
import { errorLine } from "../lines.ts";
import { type Write, writeOutput } from "../output.ts";
import { unusable } from "../refusals.ts";

/**
 * A case where the input has an official result, else the election alone.
 * @schema convert
 */
export type ConvertLine = Case | (Election & Pick<Case, "id" | "source" | "note">);

type ConvertFlags = Flags & { to?: "json" | "csv" | "eml-520" };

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
    .addOption(
      flag("--to <kind>", {
        en: "eml-520 writes the result, marked as an independent calculation",
        nl: "eml-520 schrijft de uitslag, gemerkt als onafhankelijke berekening",
      })
        .choices(["json", "csv", "eml-520"])
        .conflicts(["json", "csv"]),
    )
    .action((inputs: string[], flags: ConvertFlags) =>
      writeOutput(flags.out, [...inputs, flags.voteValues], (write) =>
        (flags.to === "eml-520" ? toResult : convert)(inputs, flags, write),
      ),
    );
  withExamples(command, [
    "convert votes.xlsx --seats 15 --out election.json",
    "convert uitslag_GR20220316_Gemeente.csv --region Texel",
    "convert docs/examples/duinwijk --to eml-520 --out result.eml.xml",
    "convert gr-2022-texel --csv --lang nl --out texel.csv",
  ]);
}

async function convert(inputs: readonly string[], flags: ConvertFlags, write: Write): Promise<void> {
  const language = voice.language;
  const asCsv = flags.to ? flags.to === "csv" : (flags.csv ?? (!flags.json && /\.csv$/i.test(flags.out ?? "")));
  const headings = CSV_START + csvLine(caseCsvHeadings(language), language);
  let isFirst = true;
  for await (const input of readInputs(inputs, flags, { twins: asCsv ? "candidates" : "both" })) {
    const reading = withSeats(input, flags.seats);
    if ("error" in reading) {
      reportError(reading.error);
      if (flags.json && flags.out === undefined) await write(errorLine(reading));
      continue;
    }
    // A batch would repeat its notes for every election; it does repeat the warnings.
    for (const { level, text, settings } of reading.notices) {
      if (isFirst || level === "warning")
        printMessage(`${inLanguage(reading.origin, language)}: ${voice.advise(text, settings)}`);
    }
    if (asCsv) await write((isFirst ? headings : "") + csvOf(reading, language));
    else await write(`${JSON.stringify(lineOf(reading))}\n`);
    isFirst = false;
  }
}

async function toResult(inputs: readonly string[], flags: ConvertFlags, write: Write): Promise<void> {
  const readings: ReadCase[] = [];
  for await (const input of readInputs(inputs, flags, { twins: "candidates" })) {
    const reading = withSeats(input, flags.seats);
    if ("error" in reading) throw reading.error;
    if (readings.push(reading) === 1) continue;
    const cause = { en: "EML 520 holds one election.", nl: "EML 520 bevat één verkiezing." };
    throw unusable("--to", cause, { en: "Give one election.", nl: "Geef één verkiezing op." });
  }
  for (const item of readings) {
    const allocation = within(item.origin, () => allocate(item.election));
    const xml = within(item.origin, () => writeResult(allocation, item.eml, new Date().toISOString()));
    const warnings = [
      ...warningsAmong([...item.notices, ...officialNotices(item, allocation)]).map(({ text }) => text),
      ...describeCaveats(allocation.trace),
    ];
    for (const text of warnings) printMessage(text);
    await write(xml);
  }
}

/** Nothing is calculated here, so `--seats` changes the election itself rather than the rules. */
function withSeats(reading: Reading, seats: number | undefined): Reading {
  if ("error" in reading) return reading;
  try {
    const item = seats ? resized(reading, seats) : reading;
    return { ...item, election: validateElection(item.election) };
  } catch (error) {
    return { id: reading.id, ...failureIn(error, reading.origin) };
  }
}

function lineOf({ id, election, official, evidence, events, source, note }: Case): ConvertLine {
  if (official || events) return { id, election, official, evidence, events, source, note };
  return { id, ...election, source, note };
}

function csvOf(input: Case, language: Language): string {
  return caseCsvRows(input)
    .map((row) => csvLine(row, language))
    .join("");
}
