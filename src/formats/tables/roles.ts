/* The second step: each row and column gets its role from the format, from its heading or label, or from the user. */
import { groupBy } from "../../model/collections.ts";
import { keyOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";
import type { Role } from "../source.ts";
import { isCount, isFaulty, isFigure, isMeantAsFigure, isVoid } from "./count.ts";
import { isOneStation, type Layout, WHEREABOUTS, wholeTerm } from "./header.ts";
import { cellOf, figureOf, type Line, leaveOut, type RowLine, type Wishes, withRole, withTerm } from "./lines.ts";
import { notATable } from "./problems.ts";
import { cellAt, filledCells, type Row } from "./rows.ts";
import { headingOf, isNote, labelOf, mayBeTotal, startsNote, type Term } from "./vocabulary.ts";

export interface Lines {
  columns: Line[];
  rows: RowLine[];
}

/** Of a line across the lists. The terms that are not here give it no use. */
const FIELD_ROLES: Partial<Record<Term, Role>> = {
  name: "name",
  number: "number",
  candidate: "candidate",
  place: "number",
  candidates: "candidates",
  seats: "seats",
  share: "share",
  votes: "total",
  total: "total",
  election: "election",
};

/** A line among the lists that has a label is no list. */
export function applyLabel(entry: Line, term: Term | undefined): boolean {
  const role = term === "total" || term === "blank" || term === "invalid" ? term : "other-figure";
  if (term) Object.assign(entry, { term, role, by: "heading" });
  return term !== undefined;
}

export function linesOf(layout: Layout, wishes: Wishes): Lines {
  const { above, header, body } = layout;
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  const rows = body.map((row): RowLine => {
    const isRepeat = header && row.cells.every((cell, index) => cell === cellAt(header, index));
    return { row, index: row.line, name: "", role: isRepeat ? "header" : "list", by: "format" };
  });
  const columns = Array.from({ length: width }, (_, index): Line => {
    // A heading that spans two rows stands in the upper one.
    const upper = (header && above.at(-1)?.cells[index]) ?? "";
    const name = header?.cells[index] || (wholeTerm(upper) === "total" ? upper : "");
    return { index, name, role: "unused", by: "heading" };
  }).filter((column) => column.name !== "" || rows.some((row) => cellOf(row, column) !== ""));
  for (const column of columns) if (wishes.names("ignore", column)) column.by = "user";
  const open = {
    columns: columns.filter(({ by }) => by !== "user"),
    rows: rows.filter(({ role }) => role !== "header"),
  };
  for (const column of open.columns) {
    if (wishes.names("by", column)) Object.assign(column, { role: "election", by: "user" });
  }
  (layout.isWide ? giveWideRoles : giveTallRoles)(open, wishes);
  for (const lines of [columns, rows]) {
    for (const alike of groupBy<Line, string>(lines, ({ name }) => keyOf(name)).values()) {
      for (const line of alike) line.goesByPlace = alike.length > 1;
    }
  }
  return { columns, rows };
}

/** Whether most of the filled cells pass. */
export function mostly(line: Line, across: readonly Line[], test: (cell: string) => boolean): boolean {
  const cells = across.map((other) => cellOf(line, other)).filter((cell) => !isVoid(cell));
  return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
}

function isText(cell: string): boolean {
  return !isFigure(cell) && !isFaulty(cell);
}

/** The user's word on a line comes before its label. */
export function obeys(line: Line, labels: readonly string[], kept: Role, wishes: Wishes): boolean {
  if (wishes.names("ignore", line, labels)) leaveOut(line, "user");
  else if (wishes.names("keep", line, labels)) Object.assign(line, { role: kept, by: "user", term: undefined });
  return line.by === "user";
}

/* A row for each list, or for each candidate. */

function giveTallRoles({ columns, rows }: Lines, wishes: Wishes): void {
  for (const column of columns) {
    if (column.by === "user" || obeys(column, [], "area", wishes)) continue;
    const { name } = column;
    column.term = wholeTerm(name) ?? (labelOf(name) && labelOf(name) !== "total" ? "other" : headingOf(name)?.role);
    const isArea = isOneStation(name) || column.term === "region" || column.term === "code";
    column.role = isArea ? "area" : (FIELD_ROLES[column.term as Term] ?? "unused");
    if (column.term === "date") column.role = "election";
    if (column.term === "type") Object.assign(column, { role: "name", by: "format" });
  }
  findNames(columns, rows);
  const [name, number, candidate, type] = (["name", "number", "candidate", "type"] as const).map((term) =>
    withTerm(columns, term),
  );
  const hasRowPerCandidate = candidate && repeatsLists(rows, candidate, name ?? number, columns);
  if (candidate && !hasRowPerCandidate) leaveOut(candidate);
  const whereabouts = columns.filter(({ role, term }) => role === "election" || term === "region");
  let list = "";
  for (const row of rows) {
    const person = hasRowPerCandidate ? cellOf(row, candidate) : "";
    const own = cellOf(row, name);
    if (own !== "" || cellOf(row, number) !== "") list = own;
    row.name = person || own || (filledCells(row.row).find(isText) ?? "");
    const labels = [person ? list : "", ...whereabouts.map((column) => cellOf(row, column))];
    if (obeys(row, labels, person ? "candidate" : "list", wishes)) continue;
    // The databank says what each row is.
    if (keyOf(cellOf(row, type)) === "partij") continue;
    // A label may stand in the first column, whatever that is headed.
    const label = (person || own ? [row.name] : filledCells(row.row).filter(isText)).map(labelOf).find(Boolean);
    const isNumbered = !person && isFigure(cellOf(row, number));
    if (applyLabel(row, label)) continue;
    const isOfList = hasRowPerCandidate && /^totaal \d/i.test(row.name);
    if (isOfList || (mayBeTotal(row.name) && !isNumbered)) Object.assign(row, { role: "total", by: "heading" });
    else if (person) row.role = "candidate";
    else if (isRemark(row.row) || (own === "" && !isNumbered && saysNothing(row.row))) row.role = "title";
  }
}

function isRemark(row: Row): boolean {
  const [first = "", second] = filledCells(row);
  return !isFaulty(first) && (startsNote(first) || (second === undefined && isNote(first)));
}

/** A second row of headings, or the zeros that a formula leaves in an empty row. */
function saysNothing(row: Row): boolean {
  return filledCells(row).every((cell) => isText(cell) || cell === "0");
}

/** Settles which columns hold the names and numbers of the lists, where the headings leave that open. */
function findNames(columns: readonly Line[], rows: readonly RowLine[]): void {
  const become = (column: Line | undefined, term: Term): void => {
    if (column) Object.assign(column, { term, role: FIELD_ROLES[term] });
  };
  const find = (term: Term): Line | undefined => columns.find((column) => column.term === term);
  // A bare "Nr" between the lists' names and the candidates' is the candidate's place.
  const before = columns[columns.indexOf(find("candidate") as Line) - 1];
  if (before?.term === "number" && !find("place") && before.index > ((find("name") ?? find("list"))?.index ?? Infinity))
    become(before, "place");
  const list = find("list");
  if (list && !find("name") && !mostly(list, rows, isCount)) become(list, "name");
  else if (list && !find("number")) become(list, "number");
  // As in the CSV of `allocate`: beside "Id" and the names, "Lijst" is the number on the ballot.
  else if (list && keyOf(find("number")?.name ?? "") === "id") list.role = "number";
  const lists = rows.filter(({ row }) => row.cells.some(isFigure) && !isRemark(row));
  const free = columns.filter(({ term, by }) => !term && by !== "user");
  const corner = columns.filter(({ term }) => term === "station" || term === "region").slice(0, find("number") ? 0 : 1);
  if (!find("name"))
    become(
      [...free, ...corner].find((column) => mostly(column, lists, isText)),
      "name",
    );
  const [first, name] = [free[0], find("name")];
  const hasFigures = columns.some((column) => column !== first && mostly(column, lists, isFigure));
  if (
    first &&
    !first.term &&
    !find("number") &&
    first.index < (name?.index ?? Infinity) &&
    hasFigures &&
    mostly(first, lists, isFigure)
  ) {
    const numbers = lists.map((row) => cellOf(row, first)).filter((cell) => cell !== "" && !isText(cell));
    if (numbers.every((cell) => /^\d\d?\.?$/.test(cell)) && new Set(numbers).size === numbers.length)
      become(first, "number");
  }
  if (!name && !find("number") && rows.length > 0) throw notATable();
  if (!name && find("candidate") && !/lijst|list|part|affil/i.test(find("number")?.name ?? "")) {
    throw notATable(
      {
        en: "The table has candidates, but no column for their lists.",
        nl: "De tabel heeft kandidaten, maar geen kolom voor hun lijst.",
      },
      { en: 'Add a column "Party".', nl: 'Voeg een kolom "Partij" toe.' },
    );
  }
  for (const column of columns) {
    const isSecond =
      /^(?:name|number|region|code|candidate|place|candidates)$/.test(column.term ?? "") &&
      column !== find(column.term as Term);
    if (isSecond || (column.term === "place" && !find("candidate"))) leaveOut(column);
  }
}

/** Beside a row for each list, a column of candidates only names their leaders. */
function repeatsLists(
  rows: readonly Line[],
  candidate: Line,
  list: Line | undefined,
  columns: readonly Line[],
): boolean {
  const people = rows.filter((row) => cellOf(row, candidate) !== "");
  const parts = [list, ...withRole(columns, "election"), withTerm(columns, "region")];
  const keys = people.map((row) => parts.map((column) => cellOf(row, column)).join("\n"));
  return people.some((row) => cellOf(row, list) === "") || new Set(keys).size < keys.length;
}

/* A column for each list. */

function giveWideRoles({ columns, rows }: Lines, wishes: Wishes): void {
  const filled = rows.filter(({ row }) => filledCells(row).length > 1);
  for (const column of columns) {
    if (column.by === "user" || obeys(column, [], "list", wishes)) continue;
    // Under a list's name that spans several columns, a second row says what each holds.
    const under = column.name === "" && filled[0] ? wholeTerm(cellOf(filled[0], column)) : undefined;
    if (under === "share" || under === "seats" || under === "change") continue;
    const [whole, label] = [isOneStation(column.name) ? undefined : wholeTerm(column.name), labelOf(column.name)];
    column.term = WHEREABOUTS.includes(whole) ? whole : (label ?? whole);
    const { term } = column;
    if (term === "election" || term === "date") column.role = "election";
    else if (WHEREABOUTS.includes(term) || term === "name" || term === "list" || term === "number")
      column.role = "name";
    else if (label) applyLabel(column, label);
    else if (!term && filled.some((row) => !isText(cellOf(row, column)) || isMeantAsFigure(cellOf(row, column)))) {
      column.role = mayBeTotal(column.name) ? "total" : "list";
    }
  }
  // The stations of one election may have been open on different days.
  const day = columns.find(({ term, by }) => term === "date" && by !== "user");
  const days = [...new Set(filled.map((row) => cellOf(row, day)))].filter((cell) => /\d/.test(cell));
  const isOneYear =
    new Set(days.map((cell) => /\d{4}/.exec(cell)?.[0] ?? /\d\D\d+\D(\d\d)$/.exec(cell)?.[1])).size === 1;
  if (day && days.length > 1 && isOneYear && withTerm(columns, "station")) leaveOut(day);
  const corner = withRole(columns, "name").some(({ term }) => term !== "number") ? undefined : columns[0];
  if (corner && corner.by !== "user" && !corner.term && mostly(corner, filled, isText)) corner.role = "name";
  const names = withRole(columns, "name");
  const texts = names.filter((column) =>
    mostly(column, filled, (cell) => isText(cell) && !/^\w?\d+(?:::\w+)?$/.test(cell)),
  );
  const label =
    texts.find(({ term }) => term === "station") ?? texts.find(({ term }) => term === "region") ?? texts[0] ?? names[0];
  // A column without a heading before the names only counts the rows.
  for (const column of withRole(columns, "list")) {
    if (column.name === "" && column.by !== "user" && column.index < (label?.index ?? 0)) leaveOut(column, "format");
  }
  const lists = withRole(columns, "list");
  const hasAreas =
    columns.some(
      ({ term, role }) => role === "election" || WHEREABOUTS.includes(term) || role === "blank" || role === "invalid",
    ) || lists.some(({ by }) => by === "user");
  const hasCounts = filled.some((row) => lists.some((list) => figureOf(row, list) > 0));
  for (const row of rows) {
    const labels = [...names, ...withRole(columns, "election")].map((column) => cellOf(row, column));
    row.name = cellOf(row, label) || (labels.find(Boolean) ?? "");
    if (obeys(row, labels, "area", wishes)) continue;
    const cells = lists.map((list) => cellOf(row, list));
    const terms = labels
      .filter(isText)
      .map((cell) => (isOneStation(cell) || isYear(cell) ? undefined : (wholeTerm(cell) ?? labelOf(cell))));
    row.term =
      terms.find((term) => term && !WHEREABOUTS.includes(term)) ??
      (hasAreas || isOneStation(row.name) ? undefined : headingOf(row.name)?.role);
    // Below the stations may stand an earlier result.
    if (/^(?:gr|tk|ep|ps|ws) ?\d{4}$/i.test(cellOf(row, label))) row.term = "count";
    row.by = "heading";
    if (isRemark(row.row) || (row.name === "" && cells.every(isText))) row.role = "title";
    else if (row.term) row.role = FIELD_ROLES[row.term] ?? "ignored";
    else if (labels.some(mayBeTotal)) row.role = "total";
    else if (hasCounts && cells.some((cell) => cell.endsWith("%")) && labels.every((cell) => cell === ""))
      row.role = "share";
    else row.role = hasAreas || isOneStation(row.name) ? "area" : "ignored";
  }
}

/**
 * A list without a registered name is called "Blanco" too. It is one if it has a list number or seats, if another line
 * holds the blank votes, or in the databank's export by municipality, which has no rows but lists.
 */
export function settleBlanco(entries: readonly Line[], fields: readonly Line[]): void {
  const blank = withRole(entries, "blank");
  const others = withRole(entries, "invalid", "total");
  const bare = blank.filter(({ name }) => keyOf(name) === "blanco");
  const areLists = bare.length < blank.length || (withTerm(fields, "code") && others.length === 0);
  const isNumbered = (entry: Line): boolean => isFigure(cellOf(entry, withTerm(fields, "number")));
  for (const entry of bare) {
    const hasSeats = figureOf(entry, withTerm(fields, "seats")) > 0;
    if (areLists || hasSeats || (isNumbered(entry) && !others.some(isNumbered))) {
      Object.assign(entry, { role: "list", by: "format", term: undefined });
    }
  }
}
