import type { Reading, ReadOptions } from "../../source.ts";
import { contextOf, marksIn } from "../context.ts";
import { isFigure } from "../count.ts";
import { splitFigure } from "../problems.ts";
import { readRegions } from "../read-regions.ts";
import { regionsOf } from "../regions.ts";
import type { Row, Table } from "../rows.ts";
import { cellAt } from "../rows.ts";
import type { Columns } from "../vocabulary.ts";
import { readCandidateRows } from "./candidate-rows.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { readLists } from "./lists.ts";

/** A table with a row for each list: what people type, and the databank's exports for one region or many. */
export function readListTable(table: Table, origin: string, options: ReadOptions): Reading[] {
  const { date, year } = contextOf(origin, []);
  const layout = layoutOf(table.rows, options.date ?? date ?? year);
  if (table.separator === ",") checkWidths(layout);
  const { above, header, body, columns } = layout;
  return readRegions(regionsOf(body, columns), { origin, context: contextOf(origin, above), options }, ({ rows }) => {
    const draft =
      header && columns.candidate !== undefined && hasRowPerCandidate(rows, columns)
        ? readCandidateRows(header, rows, columns)
        : readLists(rows, columns);
    return { ...draft, ...marksIn(header, rows), notices: [...table.notices, ...layout.notices, ...draft.notices] };
  });
}

/** Between commas, a figure too many is likely half of "12,345", or pushed along by a comma in a name. */
function checkWidths({ header, body, columns }: Layout): void {
  const lastFigure = ({ cells }: Row): number => cells.findLastIndex(isFigure);
  const width = header
    ? Math.max(header.cells.findLastIndex(Boolean), header.cells.length - 2, columns.votes ?? 0)
    : body.reduce((least, row) => Math.min(least, Math.max(lastFigure(row), columns.votes ?? 0)), Infinity);
  const tooWide = body.find((row) => lastFigure(row) > width);
  if (tooWide) throw splitFigure(tooWide);
}

/** Beside a row for each list, a column of candidates only names their leaders. */
function hasRowPerCandidate(rows: readonly Row[], { number, name, candidate }: Columns): boolean {
  const lists = rows.filter((row) => cellAt(row, candidate) !== "").map((row) => cellAt(row, name ?? number));
  return lists.includes("") || new Set(lists).size < lists.length;
}
