/* Rows of cells, and how many a table may have. */

import { pastLimit } from "../../model/limits.ts";
import type { Phrase } from "../../model/text/language.ts";
import { unguarded } from "../csv-out.ts";

/** A row that is not empty. Its cells are trimmed. */
export interface Row {
  /** From 1, as an editor or a spreadsheet numbers it. */
  line: number;
  cells: string[];
  /** For messages, where the row is not a line: a column that was turned, or an argument. */
  place?: Phrase;
}

export interface Table {
  rows: Row[];
  /** Between the cells, if they were text with one. */
  separator?: string;
}

export interface Sheet extends Table {
  name: string;
  /** Its maker did not mean it to be seen, so it is passed over and named. */
  hidden?: boolean;
}

/** Headings are looked for in this many rows. */
export const HEAD_ROWS: number = 60;

/** The cell in a column that the row, or the table, may lack. */
export function cellAt(row: Row, column: number | undefined): string {
  return (column === undefined ? undefined : row.cells[column]) ?? "";
}

export function placeOf({ line, place }: Pick<Row, "line" | "place">): Phrase {
  return place ?? { en: `line ${line}`, nl: `regel ${line}` };
}

/** Trims the cells, and drops rows that are empty or only a ruled line. */
export function tidyRows(rows: readonly Row[]): Row[] {
  return rows
    .filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)))
    .map(({ line, cells }) => ({ line, cells: cells.map(tidyCell) }));
}

/** Without invisible characters, and without the hyphens of a word that a narrow column broke. */
function tidyCell(cell: string): string {
  return cell === "" ? cell : unguarded(cell.replace(/[\u00ad\u200b\ufeff]|(?<=\p{Ll})-\n(?=\p{Ll})/gu, "").trim());
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** For a message. */
export function firstFew(items: readonly string[]): string {
  return items.slice(0, 8).join(", ") + (items.length > 8 ? ", …" : "");
}

type Limit = "characters" | "unpackedBytes" | "rows" | "cells" | "lineLength" | "elections";

/** The largest real table, the Tweede Kamer at every level, has 4 MB, 45,000 rows and 725,000 cells. */
export const TABLE_LIMITS: Readonly<Record<Limit, number>> = {
  characters: 32_000_000,
  unpackedBytes: 64_000_000,
  rows: 250_000,
  cells: 5_000_000,
  lineLength: 100_000,
  elections: 10_000,
};

const UNITS: Record<Limit, Phrase> = {
  characters: { en: "characters in a table", nl: "tekens in een tabel" },
  unpackedBytes: { en: "bytes in an unpacked workbook", nl: "bytes in een uitgepakte werkmap" },
  rows: { en: "rows in a table", nl: "rijen in een tabel" },
  cells: { en: "cells in a table", nl: "cellen in een tabel" },
  lineLength: { en: "characters on a line", nl: "tekens op een regel" },
  elections: { en: "elections in a table", nl: "verkiezingen in een tabel" },
};

export function checkLimit(limit: Limit, found: number): void {
  if (found > TABLE_LIMITS[limit]) throw pastLimit(UNITS[limit], TABLE_LIMITS[limit]);
}
