import { sum, sumOf } from "../../../model/exact.ts";
import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { keyOf } from "../../../model/text/names.ts";
import { countIn, isFigure } from "../count.ts";
import { cellAt, describeRows, filledCells, type Row } from "../rows.ts";
import type { Columns } from "../vocabulary.ts";
import { isNote, type Label, labelOf, mayBeTotal, startsNote } from "../vocabulary.ts";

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
  const isBare = (row: Row): boolean => cellAt(row, columns.name) + cellAt(row, columns.number) === "";
  for (const row of of("list"))
    if (isBare(row) && countIn(cellAt(row, columns.votes)) === 0) kinds.set(row, "other-figure");
  const excess = excessOver(sorted, columns);
  const votesOf = (row: Row): number => countIn(cellAt(row, columns.votes)) ?? 0;
  const unlabelled = of("list").find((row, index, lists) => {
    if (excess(row) === 0) return isUnlabelledTotal(row, sorted, columns);
    return index > 2 && isBare(row) && votesOf(row) === sumOf(lists.slice(0, index), votesOf);
  });
  if (unlabelled) kinds.set(unlabelled, "total");
  const strays = outsideTotal(rows, sorted, columns);
  for (const row of strays) kinds.set(row, "other-figure");
  const isPlain =
    !unlabelled ||
    /^$|^nederland$/i.test(cellAt(unlabelled, columns.name)) ||
    mayBeTotal(cellAt(unlabelled, columns.name));
  const notices = [
    ...doubts(sorted, columns),
    ...takenForRemarks(of("note")),
    ...notCounted([...(isPlain ? [] : [unlabelled]), ...strays]),
  ];
  return { of, notices };
}

/** Where a total is the sum of a run of rows, but not of all, the rows outside that run are about something else. */
function outsideTotal(rows: readonly Row[], sorted: SortedRows, columns: Columns): Row[] {
  const lists = sorted.of("list");
  const votes = (row: Row): number => countIn(cellAt(row, columns.votes)) ?? 0;
  const stated = sorted.of("total").map(votes).filter(Boolean);
  const addsUp = (run: readonly Row[]): boolean =>
    possibleTotals(run, sorted, columns).some((total) => stated.includes(total));
  if (stated.length === 0 || addsUp(lists)) return [];
  const end = rows.findIndex(
    (row, at) => at > rows.indexOf(lists[0] as Row) && !lists.includes(row) && isFigure(cellAt(row, columns.votes)),
  );
  const above = end < 0 ? lists : lists.filter((row) => rows.indexOf(row) < end);
  // Only a row with more than the total itself can stand before the lists: it cannot be one of them.
  const run = above.slice(
    Math.max(
      0,
      above.findIndex((row) => votes(row) < Math.min(...stated)),
    ),
  );
  const strays = lists.filter((row) => !run.includes(row));
  return run.length > 1 && addsUp(run) && strays.every((row) => cellAt(row, columns.number) === "") ? strays : [];
}

function notCounted(rows: readonly Row[]): Notice[] {
  if (rows.length === 0) return [];
  return [
    warning("taken-for-total", {
      en: `By the table's own sums this is a total or another figure, and no list: line ${describeRows(rows)}. If it is a list, give every list its number.`,
      nl: `Volgens de optelling van de tabel is dit een totaal of een ander getal, en geen lijst: regel ${describeRows(rows)}. Is het wel een lijst, geef dan elke lijst haar nummer.`,
    }),
  ];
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
    if (columns.share === columns.votes) return -1;
    const votes = countIn(cellAt(row, columns.votes));
    if (!votes || lists.length < 3) return -1;
    const excesses = totals.map((total) => (2 * votes - total) / votes);
    return excesses.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? -1;
  };
}

/** A list can have exactly half of the votes, but hardly ever except in a made-up case of small or round figures. */
function isUnlabelledTotal(row: Row, sorted: SortedRows, columns: Columns): boolean {
  const [name, lists] = [cellAt(row, columns.name), sorted.of("list")];
  if (cellAt(row, columns.number) !== "") return false;
  if (
    sorted
      .of("total")
      .some((total) => countIn(cellAt(total, columns.votes)) === 2 * (countIn(cellAt(row, columns.votes)) ?? 0))
  )
    return false;
  if (name === "" || mayBeTotal(name)) return true;
  if (row !== lists[0] && row !== lists.at(-1)) return false;
  const seats = lists.map((one) => countIn(cellAt(one, columns.seats)) ?? 0);
  if (columns.share !== undefined && cellAt(row, columns.share) !== "")
    return /^100\b/.test(cellAt(row, columns.share));
  const votes = lists.map((one) => countIn(cellAt(one, columns.votes)) ?? 0);
  const isRound =
    votes.every((count) => count % 10 === 0) || Math.max(...votes) % 100 === 0 || Math.max(...votes) < 200;
  const own = seats[lists.indexOf(row)] as number;
  return !isRound && (lists.length > 3 || row === lists.at(-1)) && (own === 0 || 2 * own === sum(seats));
}

/** Rows that are read as a list, yet look like something else. */
function doubts(sorted: SortedRows, columns: Columns): Notice[] {
  const [lists, excess] = [sorted.of("list"), excessOver(sorted, columns)];
  const mayBeBlank = columns.code === undefined && sorted.of("blank").length === 0;
  const doubtful = lists.filter((row, index) => {
    const name = cellAt(row, columns.name);
    if (keyOf(name) === "blanco") return mayBeBlank && !hasSeats(row, columns);
    if (cellAt(row, columns.number) !== "") return false;
    if (mayBeTotal(name)) return excess(row) > -0.2;
    return name === "" || (index === lists.length - 1 && index > 2 && excess(row) === 0);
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
