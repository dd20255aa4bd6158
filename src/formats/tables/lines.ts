/* Rows and columns as one kind of thing, so that every later step serves a table that is turned either way. */
import { within } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Role, RoleSource, TableRoles } from "../source.ts";
import { countIn, isFigure, isVoid, parseCount } from "./count.ts";
import { cellAt, filledCells, placeOf, type Row } from "./rows.ts";
import type { Term } from "./vocabulary.ts";

/** A row, or a column if it has no `row`. */
export interface Line {
  row?: Row;
  /** A row's line, or a column's place from 0. */
  index: number;
  /** Its heading or label. */
  name: string;
  /** What the vocabulary calls that name. */
  term?: Term;
  role: Role;
  by: RoleSource;
  /** Whether its name is shared with another line, so that an option must go by its place. */
  goesByPlace?: boolean;
  /** For a candidate, the row that names the list: its own, or one above it. */
  head?: Line;
  /** Where it starts, if it is gathered from several rows. */
  place?: Phrase;
}

export type RowLine = Line & { row: Row };

/** One election's part of a table. */
export interface Grid {
  /** The lines that may be lists: also their candidates, totals, and blank votes. */
  entries: Line[];
  /** The lines across those: the votes, areas, seats, names. */
  fields: Line[];
  /** The fields that are added up to give the votes: one that has them all, or the areas. */
  counted: Line[];
}

export function cellOf(one: Line, other: Line | undefined): string {
  if (!other) return "";
  return one.row ? cellAt(one.row, other.index) : cellAt(other.row as Row, one.index);
}

/** For sums that only check: what is no count is 0. */
export function figureOf(one: Line, other: Line | undefined): number {
  const cell = cellOf(one, other);
  return cell === "" ? 0 : (countIn(cell) ?? 0);
}

export function sizeOf(line: Line, across: readonly Line[]): number {
  return sumOf(across, (other) => figureOf(line, other));
}

/** For a figure that is used: an empty cell is 0, and anything else that is no count is refused with its place. */
export function countOf(entry: Line, field: Line | undefined): number {
  const cell = cellOf(entry, field);
  if (!field || isVoid(cell)) return 0;
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const lines = entry.row ? [entry, ...(field.role === "votes" ? [] : [field])] : [field, entry];
  const place = inBoth((language) => lines.map((line) => whereIs(line)[language]).join(", "));
  return within(place, () => parseCount(cell));
}

export function isEmpty(line: Line, across: readonly Line[]): boolean {
  return across.every((other) => isVoid(cellOf(line, other)));
}

/** Whether most of the filled cells pass. */
export function mostly(line: Line, across: readonly Line[], test: (cell: string) => boolean): boolean {
  const cells = across.map((other) => cellOf(line, other)).filter((cell) => !isVoid(cell));
  return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
}

export function whereIs({ row, index, place }: Line): Phrase {
  return place ?? (row ? placeOf(row) : { en: `column ${index + 1}`, nl: `kolom ${index + 1}` });
}

export function withRole(lines: readonly Line[], ...roles: Role[]): Line[] {
  return lines.filter(({ role }) => roles.includes(role));
}

export function withTerm(lines: readonly Line[], term: Term): Line | undefined {
  return lines.find((line) => line.term === term && line.role !== "unused" && line.role !== "ignored");
}

export function hasListNumber(entry: Line, fields: readonly Line[]): boolean {
  return isFigure(cellOf(entry, withTerm(fields, "number")));
}

/** What the user has settled raises no doubt. */
export function isOpen({ by }: Line): boolean {
  return by !== "user";
}

export function leaveOut(line: Line, by: RoleSource = "heading"): void {
  Object.assign(line, { role: line.row ? "ignored" : "unused", by });
}

export function plainRow(row: Row, role: Role): RowLine {
  return { row, index: row.line, name: filledCells(row).join(" "), role, by: "format" };
}

export function rolesOf(lines: readonly Line[]): TableRoles {
  const table: TableRoles = { columns: [], rows: [] };
  for (const { row, index, name, role, by } of lines) {
    if (row) table.rows.push({ line: row.line, name, role, by, cells: row.cells });
    else table.columns.push({ index, name, role, by });
  }
  table.rows.sort((a, b) => a.line - b.line);
  return table;
}
