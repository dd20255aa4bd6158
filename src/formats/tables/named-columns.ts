/* Tables whose columns are known by their headings: the Kiesraad's, and those of events, vote values and populations. */

import { InputError, KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { info, type Notice } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { collect, upTo } from "../bytes.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Source } from "../source.ts";
import { sheetsIn } from "./cells/sheets.ts";
import { NoElectionError } from "./problems.ts";
import { cellAt, filledCells, firstFew, HEAD_ROWS, type Row } from "./rows.ts";
import { type Field, isHeadingOf, startsNote } from "./vocabulary.ts";

export type NamedColumns<Key extends string> = Record<Key, number>;

interface HeadedRows<Key extends string> {
  above: Row[];
  header: Row;
  body: Row[];
  columns: NamedColumns<Key>;
}

/** For a format with fixed headings: the row that has them all, in any order and any case. */
export function findHeader<Key extends string>(
  rows: readonly Row[],
  keys: readonly Key[],
): HeadedRows<Key> | undefined {
  for (const [index, header] of rows.slice(0, HEAD_ROWS).entries()) {
    const headings = header.cells.map(keyOf);
    if (!keys.every((key) => headings.includes(key))) continue;
    const columns = Object.fromEntries(keys.map((key) => [key, headings.indexOf(key)])) as NamedColumns<Key>;
    return { above: rows.slice(0, index), header, body: rows.slice(index + 1), columns };
  }
  return undefined;
}

interface Wanted {
  needed: readonly Field[];
  optional?: readonly Field[];
  /** Fields for which a second column would be another answer, rather than another way to name the same. */
  sole: readonly Field[];
  /** For a file that is no table, with the remedy for this kind of file. */
  refusal(cause: Phrase): InputError;
}

/** Without a header, the body is every row and there are no columns. */
export interface NamedTable {
  header?: Row;
  above: Row[];
  body: Row[];
  columns: Partial<Record<Field, number>>;
  /** Titles, notes, other columns and hidden sheets. */
  unused: string[];
}

export function tableBytes({ open }: Source): Promise<Uint8Array> {
  const most = FILE_LIMITS.tableBytes;
  return collect(upTo(most, open(), () => pastLimit({ en: "bytes in a table", nl: "bytes in een tabel" }, most)));
}

/** The one table in a file. Of several sheets, that is the one with the headings. */
export async function readNamedColumns(name: string, bytes: Uint8Array, wanted: Wanted): Promise<NamedTable> {
  const isHeader = (cells: readonly string[]): boolean =>
    cells.filter(Boolean).length > 1 && wanted.needed.every((field) => cells.some((cell) => isHeadingOf(field, cell)));
  const startOf = (rows: readonly Row[]): number => rows.slice(0, HEAD_ROWS).findIndex(({ cells }) => isHeader(cells));
  const sheets = await sheetsIn(bytes, isHeader).catch((error) => {
    const own = error instanceof NoElectionError ? wanted.refusal(error.problem.cause) : error;
    throw own instanceof KieswetError ? own.within(name) : own;
  });
  const shown = sheets.filter(({ hidden }) => !hidden);
  const headed = shown.filter(({ rows }) => startOf(rows) >= 0);
  const [sheet, other] = headed.length > 0 ? headed : shown;
  if (sheet && other) throw twoOf(sheet.name, other.name).within(name);
  const rows = sheet?.rows ?? [];
  const start = startOf(rows);
  const header = rows[start];
  const columns: NamedTable["columns"] = {};
  for (const field of header ? [...wanted.needed, ...(wanted.optional ?? [])] : []) {
    const [first, second] = header?.cells.filter((cell) => isHeadingOf(field, cell)) ?? [];
    // A heading that is only a year, a date or "Totaal" says nothing, so it may be that of the figures too.
    const rival =
      second ??
      header?.cells.find(
        (cell) =>
          cell !== first && /^(?:totaal|total|(?:stand |per )?(?:\d\d?[- ]\w+[- ]?)?(?:\d{4})?)$/i.test(cell || "-"),
      );
    if (first && rival && wanted.sole.includes(field)) throw twoOf(first, rival).within(name);
    if (first) columns[field] = header?.cells.indexOf(first);
  }
  const isNote = (row: Row): boolean => filledCells(row).length === 1 && startsNote(filledCells(row).join());
  const [above, below] = [rows.slice(0, Math.max(start, 0)), rows.slice(start + 1)];
  const body = below.filter((row) => !isNote(row));
  const width = header ? body.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0) : 0;
  const others = Array.from({ length: width }, (_, at) => at).filter((at) => !Object.values(columns).includes(at));
  const unused = [
    ...[...above, ...below.filter(isNote)].map((row) => filledCells(row).join(" ")),
    ...others.map((at) => header?.cells[at] || (body.map((row) => cellAt(row, at)).find(Boolean) ?? "")),
    ...sheets.filter((one) => one !== sheet).map((one) => one.name),
  ];
  return { header, above, body, columns, unused };
}

function twoOf(first: string, second: string): InputError {
  return new InputError("ambiguous-columns", {
    cause: {
      en: `Both ${quoted(first)} and ${quoted(second)} could be meant.`,
      nl: `Zowel ${quoted(first)} als ${quoted(second)} kan bedoeld zijn.`,
    },
    remedy: { en: "Remove the other sheet or column.", nl: "Verwijder het andere werkblad of de andere kolom." },
  });
}

export function unusedNotices(code: string, file: string, unused: readonly string[]): Notice[] {
  const names = firstFew([...new Set(unused)].filter(Boolean).map(quoted));
  const text = { en: `In ${file} this is passed over: ${names}.`, nl: `In ${file} is overgeslagen: ${names}.` };
  return names ? [info(code, text)] : [];
}
