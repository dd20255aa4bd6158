import type { Notice } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { unguarded } from "../csv-out.ts";

/** A row that is not empty. Its cells are trimmed. */
export interface Row {
  /** From 1, as an editor or a spreadsheet numbers it. */
  line: number;
  cells: string[];
  /** For messages, where the row is not a line: a column that was turned, or an argument. */
  place?: Phrase;
}

/** Rows, with what had to be assumed to find them. */
export interface Table {
  rows: Row[];
  notices: Notice[];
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

function tidyCell(cell: string): string {
  return cell === "" ? cell : unguarded(cell.replace(/[\u200b\ufeff]/g, "").trim());
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** For a message: 7 ("Totaal"), 9 ("Bron: Kiesraad"). */
export function describeRows(rows: readonly Row[]): string {
  return firstFew(rows.map((row) => `${row.line} (${quoted(filledCells(row).join(" "))})`));
}

/** For a message. */
export function firstFew(items: readonly string[]): string {
  return items.slice(0, 8).join(", ") + (items.length > 8 ? ", …" : "");
}
