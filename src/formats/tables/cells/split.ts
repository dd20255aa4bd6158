import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { isFigure } from "../count.ts";
import { checkLimit, TABLE_LIMITS } from "../limits.ts";
import { filledCells, HEAD_ROWS, type Row, type Table, tidyRows } from "../rows.ts";
import { isFullHeader } from "../vocabulary.ts";
import { splitLines } from "./delimited.ts";
import { endsInFigure, splitSpaced } from "./spaced.ts";

/** In order of preference: a name is likelier to hold a comma than a tab. */
const SEPARATORS: readonly string[] = ["\t", ";", "|", ","];
/** Excel's way to state the separator. */
const STATED_SEPARATOR: RegExp = /^"?sep=([\t;|,:])"?\s*$/i;
const ONE_QUOTED_CELL: RegExp = /^"[^"]*(?:""[^"]*)*"$/;
/** A comma that need not separate cells: "CDA 12,345 23,4%", or "Texel, 2022". */
const INNOCENT_COMMA: RegExp =
  /(?<=[\s(]\d{1,3}(?:,\d{3}){0,4}),(?=\d{3}(?:,\d{3}){0,4}(?:\s|$)|\d\d?(?:[\s%]|$))|, (?=(?:19|20)\d\d$)/g;

/** Tells the row of headings, which shows the separator better than any figures. */
export type IsHeader = (cells: readonly string[]) => boolean;

/** The rows of CSV, TSV or pasted text. */
export function splitText(text: string, isHeader: IsHeader = isFullHeader): Table {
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
  if (!separator) {
    const { rows, notices } = splitSpaced(lines);
    return { rows, notices: [...checkCommas(head), ...notices] };
  }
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

/** "Groep 82,345" is sound CSV too. One line without a comma settles it. */
function checkCommas(lines: readonly string[]): Notice[] {
  const withFigures = lines.filter(endsInFigure);
  const [first] = withFigures;
  if (!first || !withFigures.every((line) => /\S \d+,\d{3}[\d,]*$/.test(line))) return [];
  return [
    warning("ambiguous-figure", {
      en: `Lines such as ${quoted(first)} are ambiguous. The comma is read as marking thousands, not as ending the name.`,
      nl: `Regels als ${quoted(first)} zijn dubbelzinnig. De komma is gelezen als duizendtalteken, niet als einde van de naam.`,
    }),
  ];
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
