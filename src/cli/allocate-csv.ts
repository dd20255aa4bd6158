import type { CsvRow } from "../formats/csv-out.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { InputError } from "../model/errors.ts";
import { warningsAmong } from "../model/notices.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { describeCaveats } from "../model/trace/caveats.ts";
import type { Allocation, Trace } from "../model/trace/types.ts";
import { premiseBlocks } from "../report/context.ts";
import { noteText } from "../report/document.ts";
import { type FixedColumns, membersCsv, seatsCsv } from "../report/results/allocation.ts";
import { printMessage } from "./exit.ts";
import { say, voice } from "./language.ts";

export interface CsvRequest {
  rows: "lists" | "members";
  options: Options;
  inBatch: boolean;
}

const NO_CANDIDATES: InputError["problem"] = {
  cause: {
    en: "No members are known: the input has no votes per candidate.",
    nl: "Er zijn geen leden bekend: de invoer bevat geen stemmen per kandidaat.",
  },
  remedy: { en: "Give the count with its candidates.", nl: "Geef de telling met de kandidaten op." },
};

/** The flags decide on the columns, so that all elections of a batch have the same. */
function fixedColumns(origin: string, trace: Trace, { options, inBatch }: CsvRequest): FixedColumns {
  const { election, changes, seed } = trace;
  const columns: Required<FixedColumns> = { before: [], after: [] };
  const reformed = Object.keys(options).some((key) => key !== "seed" && key !== "seats");
  if (inBatch) columns.before.push([{ en: "Election", nl: "Verkiezing" }, () => origin]);
  if (reformed || (inBatch ? options.seats !== undefined : changes.length > 0)) {
    const changed = describeChanges(election, trace).map(say).join("; ");
    columns.after.push([{ en: "Changed rules", nl: "Gewijzigde regels" }, () => changed]);
  }
  if (options.seed !== undefined) {
    const lot = seed === undefined ? "" : say({ en: "simulated", nl: "gesimuleerd" });
    columns.after.push([{ en: "Lot", nl: "Loting" }, () => lot]);
  }
  return columns;
}

/** Warnings go to standard error, since a cell would hide them. */
export function allocationCsv(item: ReadCase, allocation: Allocation, request: CsvRequest): CsvRow[] {
  const { trace, elected } = allocation;
  const origin = item.id ?? say(item.origin);
  const warnings = [
    ...premiseBlocks(voice, trace.election).map(noteText),
    ...warningsAmong(item.notices).map(({ text, settings }) => voice.advise(text, settings)),
    ...describeCaveats(trace),
  ];
  if (request.rows === "members" && !elected) {
    if (!request.inBatch) throw new InputError("no-candidates", NO_CANDIDATES);
    warnings.push(NO_CANDIDATES.cause);
  }
  for (const text of warnings) printMessage(`${origin}: ${say(text)}`);
  const fixed = fixedColumns(origin, trace, request);
  return request.rows === "members" ? membersCsv(voice, allocation, fixed) : seatsCsv(voice, trace, fixed);
}
