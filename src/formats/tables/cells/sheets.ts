/* From bytes to rows of cells: a workbook, or text with whichever separator it has. */

import { CsvError, type Options, parse } from "csv-parse/browser/esm/sync";
import { InputError } from "../../../model/errors.ts";
import { keyOf } from "../../../model/text/names.ts";
import { decodeStart, decodeText } from "../../decode.ts";
import { isFigure } from "../count.ts";
import { NoElectionError, noElection } from "../problems.ts";
import {
  checkLimit,
  filledCells,
  HEAD_ROWS,
  placeOf,
  type Row,
  type Sheet,
  TABLE_LIMITS,
  type Table,
  tidyRows,
} from "../rows.ts";
import { isFullHeader } from "../vocabulary.ts";
import { splitSpaced } from "./spaced.ts";

/** In order of preference: a name is likelier to hold a comma than a tab. */
const SEPARATORS: readonly string[] = ["\t", ";", "|", "│", ","];
/** Excel's way to state the separator. */
const STATED_SEPARATOR: RegExp = /^"?sep=([\t;|,:])"?\s*$/i;
const ONE_QUOTED_CELL: RegExp = /^"[^"]*(?:""[^"]*)*"$/;
/** A comma that need not separate cells: "CDA 12,345 23,4%", or "Texel, 2022". */
const INNOCENT_COMMA: RegExp =
  /(?<=[-–+±<=\s([]\d{1,3}(?:,\d{3}){0,4}),(?=\d{3}(?:,\d{3}){0,4}(?:\s|$)|\d{1,9} ?%|\d\d?(?:[-–\s)\]]|$))|, (?=(?:19|20)\d\d$)/g;

/** The databank writes quotes inside a name without escaping them. */
const LENIENT: Options = { relax_quotes: true, relax_column_count: true, ltrim: true, record_delimiter: "\n" };

/** Tells the row of headings, which shows the separator better than any figures. */
type IsHeader = (cells: readonly string[]) => boolean;

/** The first four bytes of a zip, which an xlsx file is, and of an xls file or a workbook with a password. */
const WORKBOOK_STARTS: readonly string[] = ["80,75,3,4", "208,207,17,224"];

/** The sheets that are not empty. Text is one sheet without a name. */
export async function sheetsIn(bytes: Uint8Array, isHeader: IsHeader = isFullHeader): Promise<Sheet[]> {
  if (!WORKBOOK_STARTS.includes(bytes.subarray(0, 4).join())) {
    refuseByStart(decodeStart(bytes.subarray(0, 512)));
    return [{ name: "", ...splitText(decodeText(bytes), isHeader) }];
  }
  const { sheetsOf } = await import("./workbook.ts");
  return (await sheetsOf(bytes)).flatMap((sheet) => {
    const rows = tidyRows(sheet.rows);
    if (rows.length === 0) return [];
    if (sheet.hidden || rows.some((row) => filledCells(row).length > 1)) return { ...sheet, rows };
    // CSV that was pasted, or opened with the wrong separator, ends up in one column.
    return { ...sheet, ...splitText(sheet.rows.map(({ cells }) => cells.join("")).join("\n"), isHeader) };
  });
}

function refuseByStart(start: string): void {
  if (start === "") throw noElection({ en: "It is empty.", nl: "Het is leeg." });
  const isPicture = /^(?:.PNG|GIF8|.{6}(?:JFIF|Exif)|RIFF)/s.test(start);
  if (isPicture || start.startsWith("%PDF")) {
    const what = isPicture ? { en: "a picture", nl: "een afbeelding" } : { en: "a PDF", nl: "een pdf" };
    throw new NoElectionError("not-a-table", {
      cause: { en: `This is ${what.en}, which cannot be read.`, nl: `Dit is ${what.nl}, en die is niet te lezen.` },
      remedy: {
        en: "Use the EML or CSV files that are published beside it, or copy its table as text.",
        nl: "Gebruik de EML- of CSV-bestanden die ernaast zijn gepubliceerd, of kopieer de tabel als tekst.",
      },
    });
  }
  if (start.includes("\0")) {
    throw noElection({
      en: "This is not text or xlsx: it holds NUL bytes.",
      nl: "Dit is geen tekst of xlsx: er staan NUL-bytes in.",
    });
  }
  if (!keyOf(start.split("\n")[0] ?? "").includes("stembureaucode")) return;
  throw noElection({
    en: "These are votes per polling station; the file named …_uitslag.csv beside it has the result.",
    nl: "Dit zijn stemmen per stembureau; de uitslag staat in het bestand …_uitslag.csv ernaast.",
  });
}

/** The rows of CSV, TSV or pasted text. */
function splitText(text: string, isHeader: IsHeader): Table {
  checkLimit("characters", text.length);
  const lines = text.split(/\r\n|[\r\n\f\v\u2028]/, TABLE_LIMITS.rows + 1);
  checkLimit("rows", lines.length);
  for (const line of lines) checkLimit("lineLength", line.length);
  // Excel saves CSV that it opened with the wrong separator as one quoted cell a line.
  if (lines.every((line) => line === "" || ONE_QUOTED_CELL.test(line))) {
    for (const [index, line] of lines.entries()) lines[index] = line.slice(1, -1).replaceAll('""', '"');
  }
  const stated = STATED_SEPARATOR.exec(lines[0] ?? "")?.[1];
  if (stated) lines[0] = "";
  const head = lines.filter((line) => /[\p{L}\d]/u.test(line)).slice(0, HEAD_ROWS);
  const separator = stated ?? likeliestSeparator(head, isHeader);
  if (!separator) return { rows: splitSpaced(lines) };
  const rows = tidyRows(splitLines(lines, separator));
  return { rows: separator === "\t" ? withoutAligningTabs(rows) : rows, separator };
}

/** The one that sets a figure apart on most lines; none if spaces do that better. */
function likeliestSeparator(lines: readonly string[], isHeader: IsHeader): string | undefined {
  const scores = SEPARATORS.map((separator) => score(lines, separator, isHeader));
  const best = Math.max(...scores);
  if (best === 0 || best < lines.filter(endsInFigure).length / 2) return undefined;
  const separator = SEPARATORS[scores.indexOf(best)];
  const stripped = lines.map((line) => line.replace(INNOCENT_COMMA, ""));
  return separator === "," && score(stripped, ",", isHeader) === 0 ? undefined : separator;
}

function endsInFigure(text: string): boolean {
  return /\s/.test(text) && isFigure(text.trim().split(/\s/).at(-1) ?? "");
}

/** Headings count for more than any number of figures. */
function score(lines: readonly string[], separator: string, isHeader: IsHeader): number {
  const rows = lines.map((line) => line.split(separator, 200).map((cell) => cell.replaceAll('"', "").trim()));
  // An empty first cell counts, or the decimal commas of a table would outscore its semicolons by a nameless total.
  const withFigure = rows.filter((cells) => cells.slice(1).some(Boolean) && cells.some(isFigure));
  return withFigure.length + (rows.some(isHeader) ? HEAD_ROWS : 0);
}

/** People press Tab until the figures line up. Then the rows differ in length, but not in what they hold. */
function withoutAligningTabs(rows: Row[]): Row[] {
  const full = rows.filter((row) => filledCells(row).length > 1);
  const varies = (size: (row: Row) => number): boolean => new Set(full.map(size)).size > 1;
  if (!varies(({ cells }) => cells.length) || varies((row) => filledCells(row).length)) return rows;
  return rows.map((row) => ({ line: row.line, cells: filledCells(row) }));
}

/** The rows of CSV. The parser is slow without Node's buffers, so it gets only text in which quotes matter. */
function splitLines(lines: readonly string[], separator: string): Row[] {
  let cellCount = 0;
  const rows = lines.map((line, index) => {
    const cells = line.split(separator).map(unwrapped);
    cellCount += cells.length;
    checkLimit("cells", cellCount);
    return { line: index + 1, cells };
  });
  const hasQuotes = rows.some(({ cells }) => cells.some((cell) => cell.includes('"')));
  return hasQuotes ? parseQuoted(lines.join("\n"), separator) : rows;
}

function unwrapped(cell: string): string {
  return cell.startsWith('"') ? cell.replace(/^"([^"]*)" *$/, "$1") : cell;
}

function parseQuoted(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  const swallowedRow = new RegExp(`[${separator}][ "]*\\d[\\d.]*"?(?:[${separator}].{0,200})?\\n`);
  let line = 1;
  const keep = (cells: string[]): null => {
    if (cells.some((cell) => swallowedRow.test(cell) || (cell.startsWith("\n") && cell.includes(separator))))
      throw unclosedQuote(line);
    // The parser leaves the quotes on a cell that has a space after them.
    rows.push({ line, cells: cells.map((cell) => (cell.endsWith(" ") ? unwrapped(cell) : cell)) });
    line += cells.join("").split("\n").length;
    return null;
  };
  try {
    parse(text, { ...LENIENT, delimiter: separator, on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? unclosedQuote(line) : error;
  }
  return rows;
}

function unclosedQuote(line: number): InputError {
  return new InputError("bad-table", {
    place: placeOf({ line }),
    cause: { en: "A quotation mark is not closed.", nl: "Een aanhalingsteken wordt niet gesloten." },
    remedy: {
      en: "Close it or remove it, and check that the file is complete.",
      nl: "Sluit het of haal het weg, en controleer of het bestand volledig is.",
    },
  });
}
