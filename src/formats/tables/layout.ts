import { InputError } from "../../election/errors.ts";
import { quoted } from "../../text/language.ts";
import { warning } from "../notices.ts";
import type { Notice } from "../source.ts";
import { isCount } from "./count.ts";
import { type Columns, type Heading, headingOf, isFullHeader, namesLists } from "./headings.ts";
import { guessColumns, isListRow, isPreface } from "./headless.ts";
import { isTitle, labelOf } from "./labels.ts";
import { cellAt, describeRows, filledCells, HEAD_ROWS, lineOf, notATable, type Row } from "./rows.ts";
import { isYear, keyOf } from "./words.ts";

/** The parts of a table with a row for each list. */
export interface Layout {
  /** The title and whatever else stands above the table. */
  above: Row[];
  header?: Row;
  body: Row[];
  columns: Columns;
  notices: Notice[];
}

export function layoutOf(table: readonly Row[], date: string | undefined): Layout {
  const rows = upright(table);
  const head = rows.slice(0, HEAD_ROWS);
  const firstList = head.findIndex(isListRow);
  const header =
    head.find(({ cells }) => isFullHeader(cells)) ?? head.slice(0, firstList + 1).findLast(isPartialHeader);
  if (header) return underHeader(rows, header, date);
  if (firstList < 0) throw notATable();
  return withoutHeader(rows, firstList);
}

/** A row of names above a row of votes becomes a row for each list. */
function upright(rows: readonly Row[]): readonly Row[] {
  const [names, votes, ...more] = rows.filter((row) => filledCells(row).length > 1);
  if (!names || !votes || more.length > 0 || names.cells.some(isCount)) return rows;
  const isSideways = filledCells(votes).slice(1).every(isCount) && !names.cells.slice(1).some(headingOf);
  if (!isSideways || (filledCells(votes).length < 3 && !isCount(cellAt(votes, 0)))) return rows;
  return names.cells.map((name, column) => ({ line: votes.line, cells: [name, cellAt(votes, column)] }));
}

/** Such as ";Stemmen" or "Partij;2022". */
function isPartialHeader({ cells }: Row): boolean {
  const roles = cells.map((cell) => headingOf(cell)?.role);
  if (cells.length < 2 || cells.some((cell) => isCount(cell) && !isYear(cell))) return false;
  return roles.some(namesLists) || roles.slice(1).some((role) => role === "votes" || role === "total");
}

function underHeader(rows: readonly Row[], header: Row, date: string | undefined): Layout {
  const start = rows.indexOf(header);
  const isRepeat = ({ cells }: Row): boolean => cells.every((cell, column) => cell === cellAt(header, column));
  const body = rows.slice(start + 1).filter((row) => !isRepeat(row));
  const headings = header.cells.map(headingOf);
  const { year, notices } = chooseYear(header, headings, date);
  const columns: Columns = {};
  headings.forEach((heading, column) => {
    if (!heading || (year && heading.year && heading.year !== year)) return;
    if (columns[heading.role] !== undefined && /votes|seats/.test(heading.role)) throw twoColumns(header, column);
    columns[heading.role] ??= column;
  });
  if (columns.total !== undefined) columns.votes ??= columns.total;
  const guessed = guessColumns(body, settleList(columns, body), (column) => !headings[column]);
  return { above: rows.slice(0, start), header, body, ...guessed, notices: [...notices, ...guessed.notices] };
}

/** A table may set this election beside earlier ones. */
function chooseYear(
  header: Row,
  headings: readonly (Heading | undefined)[],
  date: string | undefined,
): { year: string; notices: Notice[] } {
  const years = headings.flatMap((heading) => (heading?.role === "votes" ? [heading.year] : [])).sort();
  const asked = years.find((year) => year === date?.slice(0, 4));
  const year = asked ?? years.at(-1) ?? "";
  if (asked || years.length < 2) return { year, notices: [] };
  const notice = warning("several-years", {
    en: `Line ${header.line} heads the votes of several years. Those of ${year} are used; --date picks another year.`,
    nl: `Regel ${header.line} noemt de stemmen van meer jaren. Die van ${year} zijn gebruikt; --date kiest een ander jaar.`,
  });
  return { year, notices: [notice] };
}

/** "Lijst" heads the numbers if they are numbers or if the names stand elsewhere. */
function settleList(columns: Columns, body: readonly Row[]): Columns {
  const { list, name } = columns;
  if (list === undefined) return columns;
  const holdsNumbers = body.filter((row) => isCount(cellAt(row, list))).length * 2 >= body.length;
  return name !== undefined || holdsNumbers ? { number: list, ...columns } : { ...columns, name: list };
}

function withoutHeader(rows: readonly Row[], firstList: number): Layout {
  const { columns, notices } = guessColumns(rows.slice(firstList), {}, () => true);
  // A first row whose figure is mistyped must not pass for a title.
  const isMistyped = (row: Row): boolean => /^[-+−(]?\d/.test(cellAt(row, columns.votes)) && !isPreface(row);
  const start = rows.findIndex((row, index) => index === firstList || isMistyped(row));
  const above = rows.slice(0, start);
  const unknown = above.filter((row) => !isKnownAbove(row));
  if (unknown.length > 0) notices.push(takenForTitle(unknown));
  return { above, body: rows.slice(start), columns, notices };
}

function isKnownAbove(row: Row): boolean {
  const cells = filledCells(row);
  return isTitle(cells.join(" ")) || cells.some((cell) => labelOf(cell) ?? headingOf(keyOf(cell)));
}

function takenForTitle(rows: readonly Row[]): Notice {
  return warning("taken-for-title", {
    en: `Taken for a title or headings, not for a list without votes: line ${describeRows(rows)}.`,
    nl: `Opgevat als titel of kop, niet als lijst zonder stemmen: regel ${describeRows(rows)}.`,
  });
}

function twoColumns(header: Row, column: number): InputError {
  const heading = quoted(cellAt(header, column));
  return new InputError("ambiguous-columns", {
    place: lineOf(header),
    cause: {
      en: `The column ${heading} heads the same kind of figure as an earlier one.`,
      nl: `De kolom ${heading} bevat hetzelfde soort getal als een eerdere kolom.`,
    },
    remedy: { en: "Remove or rename the one that does not count.", nl: "Verwijder of hernoem de kolom die niet telt." },
  });
}
