import { keyOf } from "../../../model/text/names.ts";
import { decodeStart, decodeText } from "../../decode.ts";
import { isFigure } from "../count.ts";
import { checkLimit, TABLE_LIMITS } from "../limits.ts";
import { NoElectionError, noElection } from "../problems.ts";
import { filledCells, HEAD_ROWS, type Row, type Sheet, type Table, tidyRows } from "../rows.ts";
import { isFullHeader } from "../vocabulary.ts";
import { splitLines } from "./delimited.ts";
import { splitSpaced } from "./spaced.ts";

/** In order of preference: a name is likelier to hold a comma than a tab. */
const SEPARATORS: readonly string[] = ["\t", ";", "|", ","];
/** Excel's way to state the separator. */
const STATED_SEPARATOR: RegExp = /^"?sep=([\t;|,:])"?\s*$/i;
const ONE_QUOTED_CELL: RegExp = /^"[^"]*(?:""[^"]*)*"$/;
/** A comma that need not separate cells: "CDA 12,345 23,4%", or "Texel, 2022". */
const INNOCENT_COMMA: RegExp =
  /(?<=[-–+±<=\s([]\d{1,3}(?:,\d{3}){0,4}),(?=\d{3}(?:,\d{3}){0,4}(?:\s|$)|\d{1,9} ?%|\d\d?(?:[-–\s)\]]|$))|, (?=(?:19|20)\d\d$)/g;

/** Tells the row of headings, which shows the separator better than any figures. */
export type IsHeader = (cells: readonly string[]) => boolean;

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
  const lines = text.split(/\r\n|[\r\n]/, TABLE_LIMITS.rows + 1);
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
  if (!separator) return { rows: splitSpaced(lines), notices: [] };
  const rows = tidyRows(splitLines(lines, separator));
  return { rows: separator === "\t" ? withoutAligningTabs(rows) : rows, notices: [], separator };
}

/** The one that sets a figure apart on most lines; none if spaces do that better. */
function likeliestSeparator(lines: readonly string[], isHeader: IsHeader): string | undefined {
  const scores = SEPARATORS.map((separator) => score(lines, separator, isHeader));
  const best = Math.max(...scores);
  if (best === 0 || best < lines.filter(endsInFigure).length / 2) return undefined;
  const separator = SEPARATORS[scores.indexOf(best)];
  const needsCommas = (): boolean => score(lines.map(withoutInnocentCommas), ",", isHeader) > 0;
  return separator === "," && !needsCommas() ? undefined : separator;
}

function endsInFigure(text: string): boolean {
  return /\s/.test(text) && isFigure(text.trim().split(/\s/).at(-1) ?? "");
}

function withoutInnocentCommas(line: string): string {
  return line.replace(INNOCENT_COMMA, "");
}

/** Headings count for more than any number of figures. */
function score(lines: readonly string[], separator: string, isHeader: IsHeader): number {
  const rows = lines.map((line) => line.split(separator, 200).map((cell) => cell.replaceAll('"', "").trim()));
  const withFigure = rows.filter((cells) => cells.filter(Boolean).length > 1 && cells.some(isFigure));
  return withFigure.length + (rows.some(isHeader) ? HEAD_ROWS : 0);
}

/** People press Tab until the figures line up. Then the rows differ in length, but not in what they hold. */
function withoutAligningTabs(rows: Row[]): Row[] {
  const full = rows.filter((row) => filledCells(row).length > 1);
  const varies = (size: (row: Row) => number): boolean => new Set(full.map(size)).size > 1;
  if (!varies(({ cells }) => cells.length) || varies((row) => filledCells(row).length)) return rows;
  return rows.map((row) => ({ line: row.line, cells: filledCells(row) }));
}
