import { InputError } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import type { Notice } from "../../../model/notices.ts";
import { isYear } from "../../bodies.ts";
import { countIn, isFigure } from "../count.ts";
import { notATable } from "../problems.ts";
import { cellAt, filledCells, HEAD_ROWS, placeOf, type Row } from "../rows.ts";
import type { Columns } from "../vocabulary.ts";
import { isTitle, labelOf, startsNote } from "../vocabulary.ts";

export interface FoundColumns {
  columns: Columns;
  notices: Notice[];
}

/** A column that adds up to no more than this may hold seats. */
const MOST_SEATS: number = 300;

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
export function recogniseColumns(
  rows: readonly Row[],
  known: Columns,
  isFree: (column: number) => boolean,
): FoundColumns {
  const sample = rows.slice(0, HEAD_ROWS).filter((row) => isListRow(row) && !row.cells.some(labelOf));
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const free = [...Array(width).keys()].filter(isFree);
  const mostly = (column: number, test: (cell: string) => boolean): boolean =>
    2 * sample.filter((row) => test(cellAt(row, column))).length >= sample.length;
  const columns = { ...known };
  const name = known.name ?? free.find((column) => mostly(column, (cell) => cell !== "" && !isFigure(cell)));
  if (name !== undefined) columns.name = name;
  const isPercent = (column: number): boolean =>
    sample.length > 0 && mostly(column, (cell) => /^[\d.,]+ ?%$/.test(cell));
  if (known.votes !== undefined)
    return { columns: isPercent(known.votes) ? { ...columns, share: known.votes } : columns, notices: [] };
  const figures = [...Array(width).keys()].filter((column) => sample.length > 0 && mostly(column, isFigure));
  const [first] = figures;
  if (
    first !== undefined &&
    figures.length > 1 &&
    isFree(first) &&
    first < (name ?? width) &&
    holdsNumbers(sample, first)
  ) {
    columns.number ??= first;
  }
  if (name === undefined && columns.number === undefined) throw notATable();
  const others = figures.filter((column) => ![columns.number, columns.code, columns.place, name].includes(column));
  const isShare = (column: number): boolean =>
    column === known.share || (isFree(column) && mostly(column, (cell) => /%\)?$/.test(cell)));
  // A poll may give its own seats beside the shares.
  const [only, another] = others.filter((column) => column !== known.seats || others.length === 1);
  if (only !== undefined && another === undefined && isShare(only))
    return { columns: { ...columns, share: only, votes: only }, notices: [] };
  const counts = others.filter((column) => isFree(column) && !isShare(column));
  return {
    columns: {
      ...columns,
      votes: votesAmong(counts, others.filter(isShare), others.length, sample, Object.keys(known).length > 0),
    },
    notices: [],
  };
}

function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const numbers = rows.map((row) => cellAt(row, column));
  return numbers.every((number) => /^\d\d?\.?$/.test(number)) && new Set(numbers).size === numbers.length;
}

/** The only column of figures beside any shares; or the one that the shares, or the sum of the others, prove to be the votes. */
function votesAmong(
  counts: readonly number[],
  shares: readonly number[],
  all: number,
  rows: readonly Row[],
  isHeaded: boolean,
): number {
  const [[first], [only]] = [rows, counts];
  if (!first || only === undefined) throw noVotesColumn();
  const at = (row: Row, column: number): number => countIn(cellAt(row, column)) ?? 0;
  const isSum = (column: number): boolean =>
    counts.length > 2 && rows.every((row) => 2 * at(row, column) === sumOf(counts, (other) => at(row, other)));
  const fits = (column: number, share: number): boolean => {
    const total = sumOf(rows, (row) => at(row, column));
    const stated = (row: Row): number => Number.parseFloat(cellAt(row, share).replace(",", "."));
    return total > MOST_SEATS && rows.every((row) => Math.abs((100 * at(row, column)) / total - stated(row)) <= 1);
  };
  const isBesideShares =
    counts.length === 1 && all === shares.length + 1 && sumOf(rows, (row) => at(row, only)) > MOST_SEATS;
  if (all === 1 || (isBesideShares && !isHeaded)) return only;
  const [proven, rival] = counts.filter((column) => isSum(column) || shares.some((share) => fits(column, share)));
  if (proven !== undefined && rival === undefined) return proven;
  throw counts.length > 1 ? ambiguousColumns(first) : noVotesColumn();
}

function noVotesColumn(): InputError {
  return notATable(
    {
      en: "No column holds votes, as far as its heading or the table's own sums show. The figures may be seats, shares or changes.",
      nl: "Geen kolom bevat stemmen, voor zover de kop of de optellingen dat laten zien. De getallen kunnen zetels, aandelen of verschillen zijn.",
    },
    { en: 'If one does, head it "Votes".', nl: 'Is dat wel zo, zet er dan "Stemmen" boven.' },
  );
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
