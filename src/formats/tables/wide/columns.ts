/* A table with a column for each list: which row heads it, and which columns are lists. */
import { runsOf } from "../../../model/collections.ts";
import { sumOf } from "../../../model/exact.ts";
import { keyOf } from "../../../model/text/names.ts";
import { countIn, isCount, isFigure, isVoid } from "../count.ts";
import { notATable } from "../problems.ts";
import { cellAt, HEAD_ROWS, type Row } from "../rows.ts";
import { headingOf, type Label, labelOf, mayBeTotal } from "../vocabulary.ts";

export type Areas = "stations" | "municipalities";

export interface WideTable {
  header: Row;
  areas: Areas;
  /** The column that names each area. */
  name: number | undefined;
  lists: number[];
  labelled: Partial<Record<Label, number>>;
  /** Columns of counts that the total shows not to be lists. */
  passedOver: number[];
}

const AREAS: Readonly<Record<Areas, RegExp>> = {
  stations:
    /^(?:naam|nr|nummer)?(?:stem(?:bureau|lokaal|district|locatie)s?|bureau|sb|locatie|wijk|buurt|(?:polling)?station)(?:naam|name|nr|nummer)?$/,
  municipalities:
    /^(?:naam)?(?:gemeente|regio|municipality|region|kieskring|provincie|province|gebied)(?:naam|name)?$|^(?:cbs|amsterdamse)code$/,
};

/** These say where a station is, and hold no votes. */
const DESCRIBES: RegExp =
  /^(?:nr|nummer|id|naam|name|adres|address|plaats|stadsdeel|[xy]|lat|lon|lng|l(?:ati|ongi)tude)$|code$/;

/** "Lijstnr 3", "Lijst 3" or "3. CDA". */
export const LIST_NUMBER: RegExp = /^(?:lijst(?:nr|nummer)?\.? ?(\d\d?)\b|(\d\d?)[.)]? (?=\D))[\s:.–-]*(.*)$/is;

function areasIn({ cells }: Row): Areas | undefined {
  return (["stations", "municipalities"] as const).find((areas) =>
    cells.some((cell) => AREAS[areas].test(keyOf(cell))),
  );
}

function mayNameList(cell: string): boolean {
  const isKnown = headingOf(cell) || labelOf(cell) || mayBeTotal(cell) || isFigure(cell) || cell.includes("%");
  const key = keyOf(cell);
  return (
    cell !== "" &&
    !isKnown &&
    !DESCRIBES.test(key) &&
    !Object.values(AREAS).some((area) => area.test(key.replace(/\d+$/, "")))
  );
}

/** Its headings name an area and no party column, beside several cells that can only be the names of lists. */
export function isWideHeader(row: Row): boolean {
  const { cells } = row;
  const namesParties = cells.some(
    (cell) => /^(?:name|list|candidate)$/.test(headingOf(cell)?.role ?? "") && !/^(?:naam|name)$/i.test(cell),
  );
  const showsAreas = areasIn(row) ?? cells.some((cell) => /^(?:blank|invalid)$/.test(labelOf(cell) ?? ""));
  return (
    Boolean(showsAreas) &&
    !namesParties &&
    cells.filter(mayNameList).length > 1 &&
    !cells.slice(1).some((cell) => isCount(cell))
  );
}

/** Undefined for a table of another kind. */
export function wideTableOf(rows: readonly Row[]): WideTable | undefined {
  const header = rows.slice(0, HEAD_ROWS).find(isWideHeader);
  if (!header) return undefined;
  const sample = rows
    .slice(rows.indexOf(header) + 1, rows.indexOf(header) + HEAD_ROWS)
    .filter(({ cells }) => cells.filter(isCount).length > 1);
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    2 * sample.filter((row) => test(cellAt(row, column))).length > sample.length;
  const all = [...header.cells.keys()];
  const counts = all.filter(
    (column) =>
      holds(column, (cell) => isCount(cell) || isVoid(cell)) && sample.some((row) => isCount(cellAt(row, column))),
  );
  const free = counts.filter((column) => mayNameList(cellAt(header, column)));
  if (free.length < 2) return undefined;
  const labelIn = (column: number): Label | undefined =>
    labelOf(cellAt(header, column)) ?? (mayBeTotal(cellAt(header, column)) ? "total" : undefined);
  const firstWith = (label: Label): number | undefined => counts.find((column) => labelIn(column) === label);
  const { lists, total } = listsAmong(
    free,
    counts.filter((column) => labelIn(column) === "total"),
    sample,
  );
  const texts = all.filter((column) => holds(column, (cell) => cell !== "" && !isFigure(cell)));
  return {
    header,
    areas: areasIn(header) ?? "stations",
    name: texts.find((column) => areasIn({ line: 0, cells: [cellAt(header, column)] })) ?? texts[0],
    lists,
    labelled: { total, blank: firstWith("blank"), invalid: firstWith("invalid") },
    passedOver: free.filter((column) => !lists.includes(column) && column !== total),
  };
}

/** The run of columns that adds up to a total, in most rows. A column that is the sum of the others is such a total. */
function listsAmong(
  free: readonly number[],
  totals: readonly number[],
  sample: readonly Row[],
): { lists: number[]; total?: number } {
  const at = (row: Row, column: number): number => countIn(cellAt(row, column)) ?? 0;
  const addsUp = (lists: readonly number[], total: number): boolean =>
    2 *
      sample.filter((row) => at(row, total) > 0 && sumOf(lists, (column) => at(row, column)) === at(row, total))
        .length >
    sample.length;
  const runs = [free, ...runsOf(free, (a, b) => b === a + 1)];
  const trimmed = runs.flatMap((run) =>
    [0, 1, 2, 3].flatMap((start) => [0, 1, 2, 3].map((end) => run.slice(start, run.length - end))),
  );
  for (const lists of trimmed.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)) {
    const unlabelled = sample.length > 1 ? free.filter((column) => !lists.includes(column)) : [];
    const total = [...totals, ...unlabelled].find((column) => addsUp(lists, column));
    if (total !== undefined) return { lists, total };
  }
  const total = totals.find((column) =>
    sample.every((row) => Math.abs(sumOf(free, (list) => at(row, list)) - at(row, column)) <= at(row, column) / 10),
  );
  if (total !== undefined || totals.length === 0) return { lists: [...free], total };
  throw notATable(
    {
      en: "The table seems to have a column for each list, but those columns do not add up to its column of totals.",
      nl: "De tabel lijkt een kolom per lijst te hebben, maar die kolommen tellen niet op tot de kolom met totalen.",
    },
    {
      en: "Remove the columns that are no lists, or add those that are missing.",
      nl: "Verwijder de kolommen die geen lijst zijn, of voeg de ontbrekende toe.",
    },
  );
}
