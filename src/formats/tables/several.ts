/* One sheet may hold a table below another. */

import { keyOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";
import { isFigure } from "./count.ts";
import { filledCells, type Row } from "./rows.ts";
import { headingOf, isFullHeader, isTitle, namesLists } from "./vocabulary.ts";
import { isWideHeader } from "./wide/columns.ts";

function isHeader(row: Row): boolean {
  if (row.cells.length < 2 || row.cells.some((cell) => isFigure(cell) && !isYear(cell))) return false;
  const roles = row.cells.slice(0, 8).map((cell) => headingOf(cell)?.role);
  return isFullHeader(row.cells) || (roles.some(namesLists) && roles.filter(Boolean).length > 1) || isWideHeader(row);
}

function nameIn({ cells }: Row): string {
  return keyOf(
    cells
      .slice(0, 2)
      .filter((cell) => !isFigure(cell))
      .join(),
  );
}

/** Cuts before each later header, with its title. One that only repeats, as on a new page, starts no table. */
export function tablesIn(rows: readonly Row[]): Row[][] {
  const tables: Row[][] = [[]];
  let [header, first]: [Row | undefined, Row | undefined] = [undefined, undefined];
  rows.forEach((row, at) => {
    const current = tables.at(-1) as Row[];
    if (isHeader(row)) {
      const next = rows[at + 1];
      const goesOn =
        filledCells(row).join() === (header && filledCells(header).join()) &&
        !(first && next && nameIn(next) === nameIn(first));
      const last = current.at(-1);
      const isTitled =
        last && !last.cells.some(isFigure) && (filledCells(last).length === 1 || isTitle(last.cells.join(" ")));
      if (
        first &&
        (!goesOn || (isTitled && isTitle(last.cells.join(" ")) && last.cells.join() !== rows[0]?.cells.join()))
      ) {
        tables.push(isTitled ? current.splice(-1) : []);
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
        ? Array.from(only.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g), ([, inQuotes, bare]) => inQuotes ?? bare ?? "")
        : [];
    if (only.startsWith(",")) cells.unshift("");
    return cells.length === width ? { ...row, cells: cells.map((cell) => cell.trim()) } : row;
  });
}
