import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { isYear } from "../../bodies.ts";
import { isCount, isFigure } from "../count.ts";
import { noElection } from "../problems.ts";
import { cellAt, describeRows, filledCells, HEAD_ROWS, type Row } from "../rows.ts";
import { type Columns, headingOf, isFullHeader, isTitle, labelOf, namesLists } from "../vocabulary.ts";
import { headedColumns } from "./headed.ts";
import { isListRow, isPreface, recogniseColumns } from "./headless.ts";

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
  if (firstList < 0) throw noElection();
  return withoutHeader(rows, firstList);
}

/** A row of names above a row of votes, and perhaps one of seats or shares, becomes a row for each list. */
function upright(rows: readonly Row[]): readonly Row[] {
  const wide = rows.filter((row) => filledCells(row).length > 1);
  const [names, votes, ...more] = wide;
  if (
    !names ||
    !votes ||
    names.cells.some(isCount) ||
    names.cells.slice(1).some((cell) => headingOf(cell) && !labelOf(cell))
  )
    return rows;
  const areHeaded = wide.slice(1).every((row) => headingOf(cellAt(row, 0))) && filledCells(votes).length > 2;
  const isBare =
    more.length === 0 && filledCells(votes).slice(1).every(isFigure) && !names.cells.slice(1).some(headingOf);
  if (!areHeaded && !(isBare && (filledCells(votes).length > 2 || isFigure(cellAt(votes, 0))))) return rows;
  const turned = names.cells.map((_, column) => ({
    line: votes.line,
    cells: wide.map((row) => cellAt(row, column)),
    place: { en: `column ${column + 1}`, nl: `kolom ${column + 1}` },
  }));
  return [...rows.filter((row) => row.line < names.line), ...turned];
}

/** Such as ";Stemmen" or "Partij;2022". */
function isPartialHeader({ cells }: Row): boolean {
  const roles = cells.map((cell) => headingOf(cell)?.role);
  const figures = cells.filter((cell) => isFigure(cell) && !isYear(cell));
  const numbersStations = figures.slice(0, 3).join() === "1,2,3";
  if (cells.length < 2 || (figures.length > 0 && !numbersStations)) return false;
  return (
    roles.some(namesLists) || roles.slice(1).some((role) => role === "votes" || role === "total" || role === "share")
  );
}

function underHeader(rows: readonly Row[], header: Row, date: string | undefined): Layout {
  const start = rows.indexOf(header);
  const isRepeat = ({ cells }: Row): boolean => cells.every((cell, column) => cell === cellAt(header, column));
  // A table from Wikipedia has a cell for the colour of each party, which its heading spans.
  const aligned = (row: Row): Row =>
    row.cells[0] === "" &&
    row.cells.length === header.cells.length + 1 &&
    header.cells[0] !== "" &&
    !isFigure(cellAt(row, 1))
      ? { ...row, cells: row.cells.slice(1) }
      : row;
  const below = rows.slice(start + 1).filter((row) => !isRepeat(row));
  // A second row of headings names the polling stations, and no list.
  const headings = below.slice(
    0,
    Math.max(
      0,
      below.findIndex((row) => cellAt(row, 0) !== "" || cellAt(row, 1) !== "" || row.cells.some(isFigure)),
    ),
  );
  const body = below.slice(headings.length).map(aligned);
  const { columns, notices } = headedColumns(header, body, date);
  const above = rows.slice(0, start);
  return { above, header, body, columns, notices: [...notices, ...takenForTitle(above.filter(isListRow))] };
}

function withoutHeader(rows: readonly Row[], firstList: number): Layout {
  const { columns, notices } = recogniseColumns(rows.slice(firstList), {}, () => true);
  // A first row whose figure is mistyped must not pass for a title.
  const isMistyped = (row: Row): boolean => /^[-+−(]?\d/.test(cellAt(row, columns.votes)) && !isPreface(row);
  const start = rows.findIndex((row, index) => index === firstList || isMistyped(row));
  const above = rows.slice(0, start);
  return { above, body: rows.slice(start), columns, notices: [...notices, ...takenForTitle(above)] };
}

function isKnownAbove(row: Row): boolean {
  const cells = filledCells(row);
  return isTitle(cells.join(" ")) || cells.some((cell) => labelOf(cell) ?? headingOf(cell));
}

function takenForTitle(rows: readonly Row[]): Notice[] {
  const unknown = describeRows(rows.filter((row) => !isKnownAbove(row)));
  if (unknown === "") return [];
  return [
    warning("taken-for-title", {
      en: `Taken for a title or headings, not for a list: line ${unknown}.`,
      nl: `Opgevat als titel of kop, niet als lijst: regel ${unknown}.`,
    }),
  ];
}
