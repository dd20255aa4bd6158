/* Where each table of a sheet starts, which row heads it, and whether its lists are rows or columns. */
import { partiesOf } from "../../model/parties.ts";
import { keyOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";
import { isCount, isFigure, isMeantAsFigure } from "./count.ts";
import { mayBeDate } from "./dates.ts";
import { noElection } from "./problems.ts";
import { cellAt, filledCells, HEAD_ROWS, type Row } from "./rows.ts";
import {
  headingOf,
  isBuilding,
  isFullHeader,
  isNote,
  isSequel,
  isTitle,
  labelOf,
  mayBeTotal,
  namesLists,
  startsNote,
  type Term,
} from "./vocabulary.ts";

export interface Layout {
  /** The title, and whatever else stands above the table. */
  above: Row[];
  header?: Row;
  body: Row[];
  /** Each list has a column. The rows are then areas, or kinds of figure. */
  isWide: boolean;
}

/** The headings that say where or when the votes of a row were cast. */
export const WHEREABOUTS: readonly (Term | undefined)[] = ["station", "region", "code", "address", "election", "date"];

/** The term for a cell that might as well name a list or an area. */
export function wholeTerm(cell: string): Term | undefined {
  const heading = headingOf(cell);
  return heading?.isPartial ? undefined : heading?.role;
}

export function isOneStation(cell: string): boolean {
  return /\d/.test(cell) && wholeTerm(cell) === "station";
}

function isUnknown(cell: string): boolean {
  return cell !== "" && !isFigure(cell) && !wholeTerm(cell) && !labelOf(cell) && !mayBeTotal(cell);
}

export function isVoidVotes(cell: string): boolean {
  return labelOf(cell) === "blank" || labelOf(cell) === "invalid";
}

/** "Naam" may as well stand above stations. */
export function headsLists(cell: string): boolean {
  return /^(?:name|list|candidate)$/.test(wholeTerm(cell) ?? "") && !isBareName(cell) && !cell.endsWith(":");
}

export function isBareName(cell: string): boolean {
  return /^(?:naam|name|rijlabels|row labels|onderwerp|omschrijving)$/i.test(cell);
}

/** Two national parties show on which side of a table the lists stand. */
export function namesParties(cells: readonly string[]): boolean {
  return cells.slice(0, HEAD_ROWS).filter((cell) => /\p{L}/u.test(cell) && partiesOf(cell).length > 0).length > 1;
}

/** It heads areas or blank votes and no column of parties, beside several cells that can only be the names of lists. */
function isWideHeader({ cells }: Row): boolean {
  // A list without a name may be headed by its number.
  const [counts, names] = [cells.slice(1).filter(isCount), cells.filter(isUnknown)];
  if (counts.some(({ length }) => length > 2) || names.length < 2 + 2 * counts.length) return false;
  // "Gemeente:" labels the rest of its row.
  const terms = cells.filter((cell) => !isOneStation(cell) && !cell.endsWith(":")).map(wholeTerm);
  return !cells.some(headsLists) && (terms.some((term) => WHEREABOUTS.includes(term)) || cells.some(isVoidVotes));
}

/** Headings hold no figures but years, and the numbers of stations. */
function hasFigures({ cells }: Row): boolean {
  const first = cells.findIndex((cell) => isFigure(cell) && !isYear(cell));
  return (
    first >= 0 && (cells.slice(first, first + 3).join() !== "1,2,3" || labelOf(cells[first - 1] ?? "") === "seats")
  );
}

/** Beyond doubt, so that it may start a table anywhere. */
function isHeader(row: Row): boolean {
  // A note may stand beside the headings, beyond an empty column.
  if (row.cells.includes("", 2) && isFullHeader(row.cells.slice(0, row.cells.indexOf("", 2)))) return true;
  if (row.cells.length < 2 || hasFigures(row))
    return WHEREABOUTS.includes(wholeTerm(cellAt(row, 0))) && isWideHeader(row);
  const terms = row.cells.map(wholeTerm);
  return isFullHeader(row.cells) || (terms.some(namesLists) && terms.filter(Boolean).length > 1) || isWideHeader(row);
}

/** Such as ";Stemmen" or "Partij;2022". */
function isPartialHeader(row: Row): boolean {
  if (row.cells.length < 2 || hasFigures(row)) return false;
  const terms = row.cells.map((cell) => headingOf(cell)?.role);
  return (
    terms.some(namesLists) ||
    row.cells.filter(isOneStation).length > 1 ||
    terms.slice(1).some((term) => /^(?:votes|total|share|poll)$/.test(term ?? ""))
  );
}

/** "Uitslag;2022" and "Zetels;15" have a figure, yet stand above the lists. */
function isPreface(row: Row): boolean {
  const cells = filledCells(row);
  const [first = "", last = ""] = [cells[0], cells.at(-1)];
  const isDated = (isTitle(first) && isYear(last)) || (mayBeDate(last) && !isCount(last));
  return startsNote(first) || isDated || labelOf(first) === "seats";
}

/** Whether a row could be a list with its votes, however badly they are typed. */
export function isListRow(row: Row): boolean {
  const cells = filledCells(row);
  const [last = "", ...before] = cells.join(" ").split(" ").reverse();
  if (cells.length === 1)
    return (
      before.length > 0 &&
      last.length > 2 &&
      isMeantAsFigure(last) &&
      !/(?:19|20)\d\d/.test(last) &&
      !isNote(cells.join()) &&
      !labelOf(before.join(" "))
    );
  return (
    (cells.some(isFigure) ||
      isMeantAsFigure(cells[1] ?? "") ||
      /^(?:[-+−(]?\d.*|[#=]\S+|[-x])$/.test(cells[1] ?? "")) &&
    !isPreface(row)
  );
}

/** Above lists without headings: a national party, or an unknown name that has an empty cell and no empty row after it. */
function lacksVotes(row: Row, next: Row): boolean {
  const [name = "", more] = filledCells(row);
  if (!isUnknown(name) || isNote(name) || headingOf(name) || /\d{4}/.test(name)) return false;
  return partiesOf(name).length > 0 || (!more && row.cells.length > 1 && next.line === row.line + 1);
}

/** Cuts before each later header, with its title. One that only repeats, as on a new page, starts no table. */
export function tablesIn(rows: readonly Row[]): Row[][] {
  const nameIn = ({ cells }: Row): string =>
    keyOf(
      cells
        .slice(0, 2)
        .filter((cell) => !isFigure(cell))
        .join(),
    );
  const tables: Row[][] = [[]];
  let [header, first]: [Row | undefined, Row | undefined] = [undefined, undefined];
  rows.forEach((row, at) => {
    if (isHeader(row)) {
      const [last, next] = [rows[at - 1], rows[at + 1]];
      const isTitled = last && isTitle(last.cells.join(" ")) && !last.cells.some(isFigure);
      const goesOn =
        filledCells(row).join() === (header && filledCells(header).join()) &&
        !(first && next && nameIn(next) === nameIn(first)) &&
        !(isTitled && last.cells.join() !== rows[0]?.cells.join() && !isSequel(last.cells.join()));
      if (first && !goesOn) {
        const hasCaption = isTitled || (last && filledCells(last).length === 1 && !last.cells.some(isFigure));
        tables.push((hasCaption && tables.at(-1)?.splice(-1)) || []);
        first = undefined;
      }
      header = row;
    } else if (header && row.cells.some(isFigure)) first ??= row;
    tables.at(-1)?.push(row);
  });
  return tables;
}

/** A program that took each line for one cell has put it between quotation marks. */
export function unwrapped(rows: readonly Row[], separator: string | undefined): Row[] {
  const width = rows[0]?.cells.length ?? 0;
  if (separator !== "," || width < 4) return [...rows];
  return rows.map((row) => {
    const [only = "", other] = filledCells(row);
    const cells =
      other === undefined
        ? Array.from(`,${only}`.matchAll(/,(?:"([^"]*)"|([^,]*))/g), ([, inQuotes, bare]) => inQuotes ?? bare ?? "")
        : [];

    return cells.length === width ? { ...row, cells: cells.map((cell) => cell.trim()) } : row;
  });
}

/** `kept` are the names that the user gave as those of lists. */
export function layoutOf(rows: readonly Row[], kept: readonly string[]): Layout {
  const firstList = rows.findIndex((row) => isListRow(row) && !isPartialHeader(row));
  const firstFigures = rows.findIndex(
    (row) => row.cells.some(isFigure) && filledCells(row).length > 1 && hasFigures(row),
  );
  const names = rows[firstFigures - 1];
  const keys = new Set(kept.map(keyOf));
  const namesKept = names?.cells.slice(1).some((cell) => keys.has(keyOf(cell))) && !names.cells.some(headsLists);
  // Several words above as many figures are headings, although none of them is known.
  const heads = names?.cells.filter((cell, at) => isUnknown(cell) && isFigure(cellAt(rows[firstFigures] as Row, at)));
  const header =
    rows.find(isHeader) ??
    rows.slice(0, Math.max(firstList, firstFigures) + 1).findLast(isPartialHeader) ??
    (names && (namesKept || heads?.[1] || isSideways(names, rows.slice(firstFigures))) ? names : undefined);
  if (!header) {
    if (firstList < 0) throw noElection();
    const start = rows.findLastIndex((row, at) => at < firstList && !lacksVotes(row, rows[at + 1] as Row)) + 1;
    return { above: rows.slice(0, start), body: rows.slice(start), isWide: false };
  }
  const start = rows.indexOf(header);
  const body = withoutColours(rows.slice(start + 1), header);
  const top = body.slice(0, HEAD_ROWS);
  const labelIn = (row: Row): string => filledCells(row).find(isUnknown) ?? "";
  const headsParties = namesParties(header.cells);
  const headsBuildings = header.cells.filter(isBuilding).length > 1 && !body.map(labelIn).some(isBuilding);
  const rowsAreParties = (namesParties(top.map(labelIn)) || headsBuildings) && !headsParties;
  // The turnout of each station, and nothing about lists.
  const terms = filledCells(header).map((cell) => wholeTerm(cell) ?? labelOf(cell));
  if (
    terms[0] === "station" &&
    !header.cells.some(isOneStation) &&
    terms.every((term) => term && !namesLists(term)) &&
    !rowsAreParties
  )
    throw noElection();
  // The blank votes and the national parties stand among the lists, whatever the corner of the table says.
  const hasAreas =
    isWideHeader(header) &&
    !rowsAreParties &&
    (header.cells.some(isVoidVotes) || !body.some(({ cells }) => cells.slice(0, 2).some(isVoidVotes)));
  const hasParties = headsParties && !namesParties(top.flatMap(({ cells }) => cells));
  const isWide =
    hasAreas || hasParties || isSideways(header, body) || (header === names && namesKept === true && !rowsAreParties);
  return { above: rows.slice(0, start), header, body, isWide };
}

/** Names above rows that are labelled as votes, shares or stations, or above one row of nothing but figures. */
function isSideways(names: Row, below: readonly Row[]): boolean {
  const [first, ...more] = below.filter((row) => filledCells(row).length > 1);
  const heads = names.cells.slice(1);
  if (!first || !heads.some(isUnknown) || heads.some((cell) => isFigure(cell) || (wholeTerm(cell) && !labelOf(cell))))
    return false;
  const labels = [first, ...more].map((row) => cellAt(row, 0));
  // Below rows with unknown names, "Geldige stemmen" is their total.
  const areKinds = !more
    .concat(first)
    .some((row) => isUnknown(cellAt(row, 0)) && row.cells.some((cell) => isCount(cell) && cell.length > 1));
  const isKind = (label: string): boolean =>
    isOneStation(label) || (areKinds && /^(?:votes|share|poll)$/.test(wholeTerm(label) ?? ""));
  if (labels.some(isKind) || labels.every((label) => wholeTerm(label) && headingOf(label)?.year))
    return heads.filter(isUnknown).length > 1;
  if (more.length > 0 || !filledCells(first).slice(1).every(isFigure)) return false;
  if (isFigure(cellAt(first, 0))) return true;
  const isOneList = namesLists(wholeTerm(cellAt(names, 0))) && isUnknown(cellAt(first, 0));
  return filledCells(first).length > 2 && !isOneList && !heads.some((cell) => wholeTerm(cell));
}

/** A table from Wikipedia has a cell for the colour of each party, which its heading spans. */
function withoutColours(rows: Row[], { cells }: Row): Row[] {
  const hasColour = (row: Row): boolean => row.cells[0] === "" && cells[0] !== "" && !isFigure(cellAt(row, 1));
  const isSpanned = cells[1] === "" && rows.every((row) => !isUnknown(cellAt(row, 0)) || !isListRow(row));
  return rows.map((row) => {
    const [, name = "", ...rest] = row.cells;
    if (!hasColour(row) || !(isSpanned || row.cells.length === cells.length + 1)) return row;
    return { ...row, cells: isSpanned ? [name, "", ...rest] : [name, ...rest] };
  });
}
