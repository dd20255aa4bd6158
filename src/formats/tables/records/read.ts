import type { Election } from "../../../model/election/types.ts";
import { validateCase } from "../../../model/election/validate.ts";
import { InputError, within } from "../../../model/errors.ts";
import type { Language } from "../../../model/text/language.ts";
import { keyOf } from "../../../model/text/names.ts";
import type { Reading, ReadOptions } from "../../source.ts";
import { bodyNotices, markedAsAsked, reopened } from "../../supplied.ts";
import { attempt, type Unplaced } from "../draft.ts";
import { checkLimit } from "../limits.ts";
import { findHeader } from "../named-columns.ts";
import { cellAt, placeOf, type Row } from "../rows.ts";
import { CaseBuilder, type Cells } from "./case-builder.ts";
import { type CaseRecord, LIST_ID, RECORD_FIELDS, RECORD_HEADINGS } from "./fields.ts";

type Entry = [row: Row, cells: Cells, ballotNumber?: string];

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
  const ids = found?.header.cells.map(keyOf).indexOf(keyOf(LIST_ID[language])) ?? -1;
  return found?.body.map((row) => {
    const cells: Cells = Object.fromEntries(
      columns.map(([field, column]) => [field, cellAt(row, column) || undefined]),
    );
    return ids < 0 ? [row, cells] : [row, { ...cells, list: cellAt(row, ids) || undefined }, cells.list];
  });
}

/** The numbers under "List" only repeat what the rows of type "number" say, so an edit there must not pass unseen. */
function checkNumbers(entries: readonly Entry[]): void {
  const stated = new Map(entries.flatMap(([, { type, list, value }]) => (type === "number" ? [[list, value]] : [])));
  const [row] = entries.find(([, { list }, number]) => number !== undefined && number !== stated.get(list)) ?? [];
  if (!row) return;
  throw new InputError("bad-table", {
    place: placeOf(row),
    cause: {
      en: 'The number under "List" is not that of the list under "List id".',
      nl: 'Het nummer onder "Lijst" is niet dat van de lijst onder "Lijst-id".',
    },
    remedy: {
      en: 'Give the id of the list under "List id", and under "List" nothing or the value of its row of type "number".',
      nl: 'Geef het id van de lijst onder "Lijst-id", en onder "Lijst" niets of de waarde van haar rij van het type "number".',
    },
  });
}

function caseOf(entries: readonly Entry[], id: string | undefined, options: ReadOptions): Unplaced {
  checkNumbers(entries);
  const builder = new CaseBuilder();
  for (const [row, cells] of entries) within(placeOf(row), () => builder.add(cells));
  const stored = validateCase({ id, ...builder.finish(options) });
  const found = reopened(stored, options);
  const stated = { ...(builder.finish({}).election as Partial<Election>), ...stored.evidence };
  return markedAsAsked({ ...found, files: [], notices: bodyNotices(found.election) }, stated, options);
}
