import { sumOf } from "../../../exact/sum.ts";
import { keyOf } from "../../../text/names.ts";
import { warning } from "../../notices.ts";
import type { Notice } from "../../source.ts";
import { countIn, isFigure } from "../count.ts";
import type { Columns } from "../headings.ts";
import { isNote, isRemainder, type Label, labelOf, mayBeTotal, startsNote } from "../labels.ts";
import { cellAt, describeRows, filledCells, type Row } from "../rows.ts";

type Kind = Label | "list" | "note";

/** The rows of one election by what they are about, and the doubts that there were. */
export interface SortedRows {
  of(kind: Kind): Row[];
  notices: Notice[];
}

export function sortRows(rows: readonly Row[], columns: Columns): SortedRows {
  const kinds = new Map(rows.map((row) => [row, kindOf(row, columns)]));
  const of = (kind: Kind): Row[] => rows.filter((row) => kinds.get(row) === kind);
  const sorted: SortedRows = { of, notices: [] };
  if (rows.some((row) => isTyped(row, columns))) return sorted;
  for (const row of blankLists(sorted, columns)) kinds.set(row, "list");
  const last = of("list").at(-1);
  if (last && isUnlabelledTotal(last, sorted, columns)) kinds.set(last, "total");
  return { of, notices: [...doubts(sorted, columns), ...takenForRemarks(of("note"))] };
}

/** The databank says what each row is. */
function isTyped(row: Row, { type }: Columns): boolean {
  return keyOf(cellAt(row, type)) === "partij";
}

function kindOf(row: Row, columns: Columns): Kind {
  if (isTyped(row, columns)) return "list";
  const name = cellAt(row, columns.name);
  // A label may stand in the first column, whatever that is headed.
  const label = (name === "" ? filledCells(row) : [name]).map(labelOf).find(Boolean);
  if (label) return label;
  if (isFigure(cellAt(row, columns.votes))) return "list";
  const [first = ""] = filledCells(row);
  return startsNote(first) || (filledCells(row).length === 1 && isNote(first)) ? "note" : "list";
}

/**
 * A list without a registered name is called "Blanco" too. It is one if it has a list number or seats, if another row
 * holds the blank votes, or in the databank's export by municipality, which has no rows but lists.
 */
function blankLists({ of }: SortedRows, columns: Columns): Row[] {
  const bare = of("blank").filter((row) => keyOf(cellAt(row, columns.name)) === "blanco");
  const others = [...of("invalid"), ...of("total")];
  if (bare.length < of("blank").length || (columns.code !== undefined && others.length === 0)) return bare;
  const isNumbered = (row: Row): boolean => isFigure(cellAt(row, columns.number));
  const numbersTell = !others.some(isNumbered);
  return bare.filter((row) => (numbersTell && isNumbered(row)) || hasSeats(row, columns));
}

/** What a total may add up to: the valid votes, or those with the blank and invalid ones. */
export function possibleTotals(lists: readonly Row[], { of }: SortedRows, { votes }: Columns): number[] {
  const add = (rows: readonly Row[]): number => sumOf(rows, (row) => countIn(cellAt(row, votes)) ?? 0);
  const [valid, blank, invalid] = [add(lists), add(of("blank")), add(of("invalid"))];
  return [valid, valid + blank, valid + blank + invalid];
}

/** How far a row's votes are above the nearest total of the other lists, as a share of those votes. */
function excessOver(sorted: SortedRows, columns: Columns): (row: Row) => number {
  const lists = sorted.of("list");
  const totals = possibleTotals(lists, sorted, columns);
  return (row) => {
    const votes = countIn(cellAt(row, columns.votes));
    if (!votes || lists.length < 3) return -1;
    const excesses = totals.map((total) => (2 * votes - total) / votes);
    return excesses.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? -1;
  };
}

function isUnlabelledTotal(row: Row, sorted: SortedRows, columns: Columns): boolean {
  const name = cellAt(row, columns.name);
  if (cellAt(row, columns.number) !== "" || sorted.of("total").length > 0) return false;
  return (name === "" || mayBeTotal(name)) && excessOver(sorted, columns)(row) === 0;
}

/** Rows that are read as a list, yet look like something else. */
function doubts(sorted: SortedRows, columns: Columns): Notice[] {
  const [lists, excess] = [sorted.of("list"), excessOver(sorted, columns)];
  const mayBeBlank = columns.code === undefined && sorted.of("blank").length === 0;
  const doubtful = lists.filter((row, index) => {
    const name = cellAt(row, columns.name);
    if (keyOf(name) === "blanco") return mayBeBlank && !hasSeats(row, columns);
    if (cellAt(row, columns.number) !== "") return isRemainder(name);
    if (mayBeTotal(name)) return excess(row) > -0.2;
    return name === "" || isRemainder(name) || (index === lists.length - 1 && index > 2 && excess(row) === 0);
  });
  if (doubtful.length === 0) return [];
  return [
    warning("doubtful-list", {
      en: `Read as a list, though it may be a total or the blank votes: line ${describeRows(doubtful)}. If it is no list, change that row.`,
      nl: `Gelezen als lijst, al kan het een totaal of het aantal blanco stemmen zijn: regel ${describeRows(doubtful)}. Is het geen lijst, pas de rij dan aan.`,
    }),
  ];
}

/** "CDA: n/a" reads like a remark too, so only a source or a marked footnote passes without a warning. */
function takenForRemarks(notes: readonly Row[]): Notice[] {
  const unmarked = describeRows(notes.filter((row) => !startsNote(filledCells(row)[0] ?? "")));
  if (unmarked === "") return [];
  return [
    warning("taken-for-remark", {
      en: `Taken for a remark, not for a list without votes: line ${unmarked}.`,
      nl: `Opgevat als opmerking, niet als lijst zonder stemmen: regel ${unmarked}.`,
    }),
  ];
}

function hasSeats(row: Row, { seats }: Columns): boolean {
  return Number(cellAt(row, seats)) > 0;
}
