/* Each row and column gets its role from the format, from its heading or label, or from the user. */
import { groupBy } from "../../model/collections.ts";
import type { InputError } from "../../model/errors.ts";
import { keyOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";
import type { Role } from "../source.ts";
import type { Wishes } from "./choices.ts";
import { isCount, isFaulty, isFigure, isMeantAsFigure } from "./count.ts";
import { isBareName, isOneStation, type Layout, WHEREABOUTS, wholeTerm } from "./header.ts";
import {
  cellOf,
  figureOf,
  isOpen,
  type Line,
  leaveOut,
  mostly,
  type RowLine,
  whereIs,
  withRole,
  withTerm,
} from "./lines.ts";
import { notATable } from "./problems.ts";
import { cellAt, filledCells, type Row } from "./rows.ts";
import {
  headingOf,
  isElectionCode,
  isNote,
  labelOf,
  mayBeTotal,
  namesLists,
  startsNote,
  type Term,
} from "./vocabulary.ts";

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
  const rows = body.map((row, at): RowLine => {
    // Official tables number their columns under the headings.
    const isKey = at === 0 && width > 2 && row.cells.every((cell, index) => cell === String(index + 1));
    const isRepeat = header && (isKey || row.cells.every((cell, index) => cell === cellAt(header, index)));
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
    columns: columns.filter(isOpen),
    rows: rows.filter(({ role }) => role !== "header"),
  };
  for (const column of open.columns) {
    if (wishes.names("by", column)) Object.assign(column, { role: "election", by: "user" });
  }
  (layout.isWide ? giveWideRoles : giveTallRoles)(open, wishes);
  for (const lines of [columns, rows]) {
    for (const alike of groupBy<Line, string>(lines, ({ name }) => keyOf(name)).values()) {
      for (const line of alike) line.goesByPlace ||= alike.length > 1;
    }
  }
  return { columns, rows };
}

function isText(cell: string): boolean {
  return !isFigure(cell) && !isFaulty(cell);
}

/* A row for each list, or for each candidate. */

function giveTallRoles({ columns, rows }: Lines, wishes: Wishes): void {
  for (const column of columns) {
    if (wishes.settles(column, "area")) continue;
    const { name } = column;
    column.term = wholeTerm(name) ?? (labelOf(name) && labelOf(name) !== "total" ? "other" : headingOf(name)?.role);
    const isArea = isOneStation(name) || column.term === "region" || column.term === "code";
    column.role = isArea ? "area" : (FIELD_ROLES[column.term as Term] ?? "unused");
    if (column.term === "date") column.role = "election";
    if (column.term === "type") Object.assign(column, { role: "name", by: "format" });
  }
  findNames(columns, rows);
  const [name, candidate, type] = (["name", "candidate", "type"] as const).map((term) => withTerm(columns, term));
  const hasRowPerCandidate = candidate && repeatsLists(rows, candidate, name ?? withTerm(columns, "number"), columns);
  if (candidate && !hasRowPerCandidate) leaveOut(candidate);
  const people = hasRowPerCandidate && name ? rows.filter((row) => cellOf(row, candidate) !== "") : [];
  const number = listNumbers(withTerm(columns, "number"), people, name);
  // Where a list is named on each of its rows, an empty cell does not repeat the one above.
  const isRepeated = people.some(
    (row, at) => at > 0 && cellOf(row, name) !== "" && cellOf(row, name) === cellOf(people[at - 1] as Line, name),
  );
  const whereabouts = columns.filter(({ role, term }) => role === "election" || term === "region");
  const stations = stationColumns(columns);
  let head: Line | undefined;
  for (const row of rows) {
    const person = hasRowPerCandidate ? cellOf(row, candidate) : "";
    const own = cellOf(row, name).replace(/^(?:,,|idem|ditto|〃)$/i, "");
    if (own !== "" || cellOf(row, number) !== "") head = row;
    const isStation = (cell: string): boolean =>
      row.row.cells.some(isFigure) && !labelOf(cell) && stations.some((column) => cellOf(row, column) === cell);
    row.name = person || own || (filledCells(row.row).find((cell) => isText(cell) && !isStation(cell)) ?? "");
    if (person) Object.assign(row, { head, goesByPlace: head && person === cellOf(head, name) });
    const labels = [row.head ? cellOf(row.head, name) : "", ...whereabouts.map((column) => cellOf(row, column))];
    if (wishes.settles(row, person ? "candidate" : "list", labels)) continue;
    // The databank says what each row is.
    if (keyOf(cellOf(row, type)) === "partij") continue;
    // A label may stand in the first column, whatever that is headed.
    const label = (person || own ? [row.name] : filledCells(row.row).filter(isText)).map(labelOf).find(Boolean);
    const isNumbered = !person && isFigure(cellOf(row, number));
    // Particulars such as "Gemeentecode;448" may stand above or below the lists.
    const isParticular = !person && !isNumbered && !isOneStation(own) && WHEREABOUTS.includes(wholeTerm(own));
    if (applyLabel(row, label ?? (isParticular ? "other" : undefined))) continue;
    const isOfList = hasRowPerCandidate && /^totaal \d/i.test(row.name);
    if (isOfList || (mayBeTotal(row.name) && !isNumbered)) Object.assign(row, { role: "total", by: "heading" });
    else if (person && (!head || (head !== row && isRepeated && cellOf(row, name) === "")))
      throw withoutLists().within(whereIs(row));
    else if (person) row.role = "candidate";
    else if (isRemark(row.row) || (own === "" && !isNumbered && saysNothing(row.row))) row.role = "title";
  }
}

/** Beside candidates, a number that differs on every row or changes within a list only counts the rows or the places. */
function listNumbers(number: Line | undefined, people: readonly Line[], name: Line | undefined): Line | undefined {
  if (!number || people.length === 0 || /lijst|list|part/i.test(number.name)) return number;
  const distinct = (rows: readonly Line[]): number =>
    new Set(rows.map((row) => cellOf(row, number)).filter(Boolean)).size;
  const lists = [...groupBy(people, (row) => cellOf(row, name))];
  if (distinct(people) < people.length && lists.every(([key, own]) => key === "" || distinct(own) < 2)) return number;
  leaveOut(number);
  return undefined;
}

function isRemark(row: Row): boolean {
  const [first = "", second] = filledCells(row);
  // "CDA: 977" and "CDA: onbekend" are about a list, and "Opkomst: 977" is not.
  const [, name = "", figure = ""] = /^(.+): ?(\S+)$/.exec(first) ?? [];
  const isList = isMeantAsFigure(figure) && !isYear(figure) && !labelOf(name) && !headingOf(name);
  // "Bron" may as well be the name of a station or a candidate.
  if (/^(?:bron|noot)$/i.test(first) && row.cells.some((cell) => isCount(cell) && !isYear(cell))) return false;
  return !isFaulty(first) && (startsNote(first) || (second === undefined && isNote(first) && !isList));
}

/** Where the lists are rows, the columns that say at which polling station the votes of a row were cast. */
export function stationColumns(columns: readonly Line[]): Line[] {
  return columns.filter((line) => line.term === "station" && isOpen(line) && !isOneStation(line.name));
}

/** A second row of headings, or the zeros that a formula leaves in an empty row. */
function saysNothing(row: Row): boolean {
  return filledCells(row).every((cell) => isText(cell) || cell === "0");
}

/** Settles which columns hold the names and numbers of the lists, where the headings leave that open. */
function findNames(columns: readonly Line[], rows: readonly RowLine[]): void {
  const become = (column: Line | undefined, term: Term): void => {
    if (column) Object.assign(column, { term, role: FIELD_ROLES[term] ?? "unused" });
  };
  const find = (term: Term): Line | undefined => columns.find((column) => column.term === term);
  // Beside the name of a party, or a place on its list, a bare "Naam" is that of a candidate.
  const bare = columns.find((column) => column.term === "name" && isBareName(column.name));
  const isParty = (column: Line): boolean => column !== bare && namesLists(column.term) && mostly(column, rows, isText);
  if (!find("candidate") && (columns.some(isParty) || (find("place") && find("list")))) become(bare, "candidate");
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
  if (!name && find("candidate") && !/lijst|list|part|affil/i.test(find("number")?.name ?? "")) throw withoutLists();
  // A province only says where the municipality beside it lies.
  const town = columns.find(({ term, name }) => term === "region" && /gemeente|municipality/i.test(name));
  for (const column of columns) if (town && column.term === "region" && column !== town) become(column, "address");
  for (const column of columns) {
    const isSecond =
      /^(?:name|number|region|code|candidate|place|candidates)$/.test(column.term ?? "") &&
      column !== find(column.term as Term);
    if (isSecond || (column.term === "place" && !find("candidate"))) leaveOut(column);
  }
}

function withoutLists(): InputError {
  return notATable(
    {
      en: "The table has candidates, but does not give their lists.",
      nl: "De tabel heeft kandidaten, maar noemt hun lijst niet.",
    },
    { en: 'Name the list of each under "Party".', nl: 'Zet de lijst van elke kandidaat onder "Partij".' },
  );
}

/** Beside a row for each list, a column of candidates only names their leaders. */
function repeatsLists(
  rows: readonly Line[],
  candidate: Line,
  list: Line | undefined,
  columns: readonly Line[],
): boolean {
  const people = rows.filter((row) => cellOf(row, candidate) !== "");
  const parts = [list, ...withRole(columns, "election"), withTerm(columns, "region"), ...stationColumns(columns)];
  const keys = people.map((row) => parts.map((column) => cellOf(row, column)).join("\n"));
  return people.some((row) => cellOf(row, list) === "") || new Set(keys).size < keys.length;
}

/* A column for each list. */

function giveWideRoles({ columns, rows }: Lines, wishes: Wishes): void {
  const filled = rows.filter(({ row }) => filledCells(row).length > 1);
  for (const column of columns) {
    if (wishes.settles(column, "list")) continue;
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
  if (day && days.length > 1 && (isOneYear || /tijd|time/i.test(day.name)) && withTerm(columns, "station"))
    leaveOut(day);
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
    if (wishes.settles(row, "area", labels)) continue;
    const cells = lists.map((list) => cellOf(row, list));
    const terms = labels
      .filter(isText)
      .map((cell) => (isOneStation(cell) || isYear(cell) ? undefined : (wholeTerm(cell) ?? labelOf(cell))));
    row.term =
      terms.find((term) => term && !WHEREABOUTS.includes(term)) ??
      (hasAreas || isOneStation(row.name) ? undefined : headingOf(row.name)?.role);
    // Below the stations may stand an earlier result.
    if (isElectionCode(cellOf(row, label))) row.term = "count";
    row.by = "heading";
    if (isRemark(row.row) || (row.name === "" && cells.every(isText))) row.role = "title";
    else if (row.term) row.role = FIELD_ROLES[row.term] ?? "ignored";
    else if (labels.some(mayBeTotal)) row.role = "total";
    else if (hasCounts && cells.some((cell) => cell.endsWith("%")) && labels.every((cell) => cell === ""))
      row.role = "share";
    else row.role = hasAreas || isOneStation(row.name) ? "area" : "ignored";
  }
}
