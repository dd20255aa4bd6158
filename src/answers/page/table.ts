/* A table as the reader of files took it, and what can be said to have it read otherwise. */
import type { ColumnRole, Reading, RowRole, TableRoles } from "../../formats/source.ts";
import { groupBy } from "../../model/collections.ts";
import { BODIES } from "../../model/election/types.ts";
import { KieswetError, type TableOptions } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { BODY_NAMES } from "../../report/words.ts";
import type { Facts } from "./input.ts";

export type TableOption = keyof TableOptions;

/** A row or a column. */
export interface LineView {
  /** A row's line, or a column's place. Both count from 1. */
  number: number;
  role: (RowRole | ColumnRole)["role"];
  /** What an option may call it. The first names no other line. */
  names: string[];
  /** The options that could give it another role. */
  options: TableOption[];
}

export interface TableView {
  columns: LineView[];
  rows: (LineView & { cells: readonly string[] })[];
}

export function tableView({ columns, rows }: TableRoles): TableView {
  const alike = groupBy([...columns, ...rows], ({ name }) => keyOf(name));
  // A name still fits when a line is added above it, so it goes before the place.
  const namesOf = (name: string, place: string): string[] =>
    keyOf(name) && alike.get(keyOf(name))?.length === 1 ? [name, place] : [place, name];
  const isWide = columns.some(({ role }) => role === "list");
  const start = rows.findIndex(({ role }) => role !== "title");
  return {
    columns: columns.map(({ index, name, role }) => ({
      number: index + 1,
      role,
      names: namesOf(name, `column ${index + 1}`),
      options: isWide ? ["keep", "ignore", "by"] : ["votesColumn", "keep", "ignore", "by"],
    })),
    rows: rows.map(({ line, name, role, cells }, index) => ({
      number: line,
      role,
      names: namesOf(name, `row ${line}`),
      options: role === "header" || index < start ? [] : ["keep", "ignore"],
      cells,
    })),
  };
}

/** One answer to a refusal, as what to add to the facts that were given. */
export interface WayOut {
  label: Phrase | string;
  adds: Partial<Facts>;
}

export function waysOut(error: unknown, reading: Reading | undefined): WayOut[] {
  if (!(error instanceof KieswetError)) return [];
  const bodies = (reading && "election" in reading && reading.election.possibleBodies) || BODIES;
  if (error.code === "missing-body") return bodies.map((body) => ({ label: BODY_NAMES[body], adds: { body } }));
  return (error.problem.choices ?? []).map(({ label, options }) => ({ label, adds: { table: options } }));
}
