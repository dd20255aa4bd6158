import { escapeControls, type Language } from "../model/text/language.ts";

/** A number is written with the language's decimal mark; a string stays text. */
export type CsvRow = readonly (string | number)[];

/** Starts a file: without it Excel takes UTF-8 for Windows-1252. */
export const CSV_START: string = "\ufeff";

/** What Excel would run as a formula (`=1+1`) or turn into a date (`1/3`), after any apostrophes of its own. */
const NEEDS_GUARD: RegExp = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n]|\d{1,2}[-/]\d{1,4}$)/;

/** A whole file, for an Excel of that language. */
export function toCsv(rows: readonly CsvRow[], language: Language): string {
  return CSV_START + rows.map((row) => csvLine(row, language)).join("");
}

/** One row with its line end. To stream, write `CSV_START` once and then each line. */
export function csvLine(row: CsvRow, language: Language): string {
  return `${row.map((cell) => csvCell(cell, language)).join(language === "nl" ? ";" : ",")}\r\n`;
}

function csvCell(cell: string | number, language: Language): string {
  if (typeof cell === "number") return language === "nl" ? String(cell).replace(".", ",") : String(cell);
  // CSV is also printed on terminals.
  const text = cell.replace(/[^\t\r\n]+/g, escapeControls);
  const guarded = NEEDS_GUARD.test(text) ? `'${text}` : text;
  return /[",;|\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A cell without the apostrophe that kept it text. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
}
