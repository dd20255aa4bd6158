import { InputError } from "../../../election/errors.ts";
import { sumOf } from "../../../exact/sum.ts";
import { warning } from "../../notices.ts";
import type { Notice } from "../../source.ts";
import { isYear } from "../../words.ts";
import { countIn, isCount, isFigure } from "../count.ts";
import type { Columns } from "../headings.ts";
import { isTitle, labelOf, startsNote } from "../labels.ts";
import { notATable } from "../problems.ts";
import { cellAt, filledCells, HEAD_ROWS, placeOf, type Row } from "../rows.ts";

export interface FoundColumns {
  columns: Columns;
  notices: Notice[];
}

/** A column of votes outweighs one of seats or percentages by at least this much. */
const DOMINANCE: number = 5;

/** Whether a row could be a list with its votes. */
export function isListRow(row: Row): boolean {
  const cells = filledCells(row);
  return cells.length > 1 && cells.some(isFigure) && !isPreface(row);
}

/** "Uitslag;2022" and "Zetels;15" have a figure, yet stand above the lists. */
export function isPreface(row: Row): boolean {
  const cells = filledCells(row);
  const [first = "", last = ""] = [cells[0], cells.at(-1)];
  return startsNote(first) || (isTitle(first) && isYear(last)) || labelOf(first) === "house";
}

/** Finds the names and the votes by their contents, among the columns that no heading explains. */
export function guessColumns(rows: readonly Row[], known: Columns, isFree: (column: number) => boolean): FoundColumns {
  const sample = rows.slice(0, HEAD_ROWS).filter((row) => isListRow(row) && !row.cells.some(labelOf));
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const free = [...Array(width).keys()].filter(isFree);
  const mostly = (column: number, test: (cell: string) => boolean): boolean =>
    2 * sample.filter((row) => test(cellAt(row, column))).length >= sample.length;
  const columns = { ...known };
  const name = known.name ?? free.find((column) => mostly(column, (cell) => cell !== "" && !isFigure(cell)));
  if (name !== undefined) columns.name = name;
  if (known.votes !== undefined) return { columns, notices: [] };
  const figures = free.filter((column) => mostly(column, isFigure));
  const [first] = figures;
  if (first !== undefined && figures.length > 1 && first < (name ?? width) && holdsNumbers(sample, first)) {
    columns.number ??= figures.shift() ?? first;
  }
  const counts = figures.filter((column) => sample.every((row) => !cellAt(row, column).includes("%")));
  const { votes, notices } = votesAmong(counts, sample);
  if (name === undefined && columns.number === undefined) throw notATable();
  return { columns: { ...columns, votes }, notices };
}

function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const numbers = rows.map((row) => cellAt(row, column));
  return numbers.every((number) => /^\d\d?\.?$/.test(number)) && new Set(numbers).size === numbers.length;
}

function votesAmong(figures: readonly number[], rows: readonly Row[]): { votes: number; notices: Notice[] } {
  const whole = figures.filter((column) => rows.some((row) => isCount(cellAt(row, column))));
  const weighed = (whole.length > 0 ? whole : figures)
    .map((column) => ({ column, weight: sumOf(rows, (row) => countIn(cellAt(row, column)) ?? 0) }))
    .sort((a, b) => b.weight - a.weight);
  const [[first], [votes, next]] = [rows, weighed];
  if (!first || !votes)
    throw notATable({ en: "No column holds numbers of votes.", nl: "Geen kolom bevat aantallen stemmen." });
  if (!next) return { votes: votes.column, notices: [] };
  if (votes.weight < DOMINANCE * next.weight || isSplitFigure(rows, votes.column)) throw ambiguousColumns(first);
  const notice = warning("columns-ignored", {
    en: `Column ${votes.column + 1} is read as the votes and the other figures are ignored. Headings such as "Votes" and "Seats" would settle it.`,
    nl: `Kolom ${votes.column + 1} is gelezen als de stemmen en de andere getallen zijn genegeerd. Koppen als "Stemmen" en "Zetels" nemen de twijfel weg.`,
  });
  return { votes: votes.column, notices: [notice] };
}

/** "CDA,12,345" may be one figure. */
function isSplitFigure(rows: readonly Row[], column: number): boolean {
  return rows.some(({ cells }) => /^\d{1,3},\d{3}$/.test(`${cells[column - 1]},${cells[column]}`) && column > 1);
}

function ambiguousColumns(row: Row): InputError {
  return new InputError("ambiguous-columns", {
    place: placeOf(row),
    cause: {
      en: "The table is ambiguous: more than one column could hold the votes.",
      nl: "De tabel is dubbelzinnig: meer dan één kolom kan de stemmen bevatten.",
    },
    remedy: {
      en: 'Head the right one "Votes". Between commas, write 12345 rather than 12,345.',
      nl: 'Zet "Stemmen" boven de juiste kolom. Schrijf tussen komma\'s 12345 in plaats van 12,345.',
    },
  });
}
