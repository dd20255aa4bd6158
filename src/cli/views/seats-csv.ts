import { allocate } from "../../engine/allocate.ts";
import type { Options } from "../../engine/setup.ts";
import { CSV_START, type CsvRow, csvLine, seatsCsvRows } from "../../formats/csv-out.ts";
import { warningsAmong } from "../../formats/notices.ts";
import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../rules/describe.ts";
import { inLanguage, type Language, type Phrase } from "../../text/language.ts";
import { describeCaveat } from "../../trace/caveats.ts";
import type { Answer, Job } from "../batch.ts";
import { printMessage } from "../exit.ts";

const WORDS: Readonly<Record<"election" | "changes" | "lot" | "simulated", Phrase>> = {
  election: { en: "Election", nl: "Verkiezing" },
  changes: { en: "Changed rules", nl: "Gewijzigde regels" },
  lot: { en: "Lot", nl: "Loting" },
  simulated: { en: "simulated", nl: "gesimuleerd" },
};

/** One table for all elections. Warnings go to standard error, since a cell would hide them. */
export function seatsCsvJob(options: Options, language: Language): Job {
  const reformed = Object.keys(options).some((key) => key !== "seed" && key !== "seats");
  let started = false;
  return {
    compact: true,
    dataOnly: true,
    answer(item: ReadCase, inBatch: boolean): Answer {
      const allocation = allocate(item.election, options);
      const { rules, changes, caveats } = allocation.trace;
      const origin = item.id ?? inLanguage(item.origin, language);
      const warnings = warningsAmong(item.notices).map(({ text }) => text);
      for (const text of [...warnings, ...caveats.map(describeCaveat)]) printMessage(`${origin}: ${text[language]}`);
      const changed = describeChanges(rules, changes).map((change) => change[language]);
      const withChanges = reformed || (inBatch ? options.seats !== undefined : changes.length > 0);
      const line = (row: CsvRow, election: string, change: string, lot: string): string => {
        const after = [...(withChanges ? [change] : []), ...(options.seed === undefined ? [] : [lot])];
        return csvLine([...(inBatch ? [election] : []), ...row, ...after], language).slice(0, -1);
      };
      const [headings = [], ...rows] = seatsCsvRows(item.election, allocation, language);
      const lot = allocation.trace.seed === undefined ? "" : WORDS.simulated[language];
      const lines = rows.map((row) => line(row, origin, changed.join("; "), lot));
      const header = line(headings, WORDS.election[language], WORDS.changes[language], WORDS.lot[language]);
      if (!started) lines.unshift(CSV_START + header);
      started = true;
      return { json: allocation, text: () => lines };
    },
  };
}
