import { within } from "../../../election/errors.ts";
import { validateCase } from "../../../engine/validate.ts";
import type { Language } from "../../../text/language.ts";
import { keyOf } from "../../../text/names.ts";
import type { Reading, ReadOptions } from "../../source.ts";
import { attempt, type Unplaced } from "../draft.ts";
import { checkLimit } from "../limits.ts";
import { findHeader } from "../named-columns.ts";
import { cellAt, placeOf, type Row } from "../rows.ts";
import { CaseBuilder, type Cells } from "./case-builder.ts";
import { type CaseRecord, RECORD_FIELDS, RECORD_HEADINGS } from "./fields.ts";

type Entry = [row: Row, cells: Cells];

/** Reads the CSV that `convert` writes. Each row of type "election" starts a case. */
export function readRecords(rows: readonly Row[], origin: string, options: ReadOptions): Reading[] | undefined {
  const entries = entriesOf(rows, "en") ?? entriesOf(rows, "nl");
  if (!entries?.length) return undefined;
  const starts = entries.flatMap(([, { type }], index) => (index === 0 || type === "election" ? [index] : []));
  checkLimit("elections", starts.length);
  return starts.map((start, index) => {
    const own = entries.slice(start, starts[index + 1]);
    const id = own[0]?.[1].case;
    return attempt(id && starts.length > 1 ? `${origin}, ${id}` : origin, () => caseOf(own, id, options), id);
  });
}

function entriesOf(rows: readonly Row[], language: Language): Entry[] | undefined {
  const headingOf = (field: keyof CaseRecord): string => keyOf(RECORD_HEADINGS[field][language]);
  const found = findHeader(rows, RECORD_FIELDS.map(headingOf));
  const columns = RECORD_FIELDS.map((field) => [field, found?.columns[headingOf(field)]] as const);
  return found?.body.map((row) => [
    row,
    Object.fromEntries(columns.map(([field, column]) => [field, cellAt(row, column) || undefined])),
  ]);
}

function caseOf(entries: readonly Entry[], id: string | undefined, options: ReadOptions): Unplaced {
  const builder = new CaseBuilder();
  for (const [row, cells] of entries) within(placeOf(row), () => builder.add(cells));
  return { ...validateCase({ id, ...builder.finish(options) }), files: [], notices: [] };
}
