/* A table with a column for each list and a row for each polling station or municipality, added up. */

import type { List } from "../../../model/election/types.ts";
import { sum, sumOf } from "../../../model/exact.ts";
import type { Notice } from "../../../model/notices.ts";
import { info, warning } from "../../../model/notices.ts";
import { type Phrase, quoted } from "../../../model/text/language.ts";
import { isLocal } from "../../bodies.ts";
import type { Reading, ReadOptions } from "../../source.ts";
import { contextOf } from "../context.ts";
import { countAt, countIn, isCount, isVoid } from "../count.ts";
import { attempt, complete, type Draft } from "../draft.ts";
import { noRows, notATable } from "../problems.ts";
import { partialCount, pickRegion } from "../regions.ts";
import { cellAt, describeRows, firstFew, type Row } from "../rows.ts";
import { checkSums, withMissingList, withTotal } from "../sums.ts";
import { isRemainder, labelOf, mayBeTotal } from "../vocabulary.ts";
import { LIST_NUMBER, type WideTable, wideTableOf } from "./columns.ts";

interface Area {
  row: Row;
  name: string;
  votes: number[];
}

/** The whole country has some 10,000 polling stations, and no province under 200. */
const FEWEST_STATIONS: Readonly<Record<string, number>> = { "tweede-kamer": 5000, "europees-parlement": 5000 };

export function readWideTable(rows: readonly Row[], origin: string, options: ReadOptions): Reading[] | undefined {
  const table = wideTableOf(rows);
  if (!table) return undefined;
  const start = rows.indexOf(table.header);
  const { body, date, year, notices, warnings, provisional } = contextOf(origin, rows.slice(0, start));
  const read = (): Draft => {
    const draft = addUp(table, rows.slice(start + 1), { ...options, body: options.body ?? body });
    return {
      provisional,
      ...draft,
      body,
      date,
      year,
      notices: [...(options.body ? [] : notices), ...warnings, ...draft.notices],
    };
  };
  return [attempt(origin, () => complete(read(), options))];
}

function addUp(table: WideTable, rows: readonly Row[], options: ReadOptions): Draft {
  const { header, lists: columns, labelled } = table;
  const isArea = (row: Row): boolean =>
    columns.some((column) => isCount(cellAt(row, column))) &&
    !columns.some((column) => cellAt(row, column).includes("%"));
  const all = rows.filter(isArea).map((row) => ({
    row,
    name: cellAt(row, table.name) || String(row.line),
    votes: columns.map((column) => (isVoid(cellAt(row, column)) ? 0 : countAt(row, column))),
  }));
  const { parts, total } = withoutTotals(all);
  const areas =
    options.region === undefined
      ? parts
      : [
          pickRegion(
            parts.map((area) => ({ ...area, code: codeIn(area.row) })),
            options.region,
          ),
        ];
  if (areas.length === 0) throw noRows();
  checkWhole(table, areas, options);

  const lists = columns.map((column, at): List => {
    const heading = cellAt(header, column);
    const [, labelledNumber, number = labelledNumber, name = heading] = LIST_NUMBER.exec(heading) ?? [];
    const isNumbered = columns.every((other) => LIST_NUMBER.test(cellAt(header, other)));
    const head = isNumbered
      ? { id: String(Number(number)), number: Number(number), ...(name && { name }) }
      : { id: String(at + 1), name: heading };
    return {
      ...head,
      votes: sumOf(areas, ({ votes }) => votes[at] ?? 0),
      ...(isRemainder(heading) && { pooled: true }),
    };
  });
  const stated = (column: number | undefined): number | undefined =>
    column === undefined ? undefined : sumOf(areas, ({ row }) => countIn(cellAt(row, column)) ?? 0);
  const figureIn = (row: Row, column: number | undefined): number => countIn(cellAt(row, column)) ?? 0;
  const rowSums = areas.flatMap(({ row, votes }) => {
    const [total, valid] = [figureIn(row, labelled.total), sum(votes)];
    // The total may include the blank and invalid votes.
    const isOfAll = total === valid + figureIn(row, labelled.blank) + figureIn(row, labelled.invalid);
    return labelled.total === undefined ? [] : { row, stated: isOfAll ? valid : total, found: valid };
  });
  const checked = total && areas === parts ? total : undefined;
  const columnSums =
    checked?.votes.map((figure, at) => ({ row: checked.row, stated: figure, found: lists[at]?.votes ?? 0 })) ?? [];
  const leftOut = rows.filter((row) => !parts.some((area) => area.row === row));
  return {
    lists,
    blankVotes: stated(labelled.blank),
    invalidVotes: stated(labelled.invalid),
    ...(options.provisional && { provisional: { counted: areas.map(({ name }) => name) } }),
    checks: [
      ...checkSums("lists", rowSums, () =>
        withMissingList(lists, {
          stated: sumOf(rowSums, (one) => one.stated),
          found: sumOf(rowSums, ({ found }) => found),
        }),
      ),
      ...checkSums("areas", columnSums, () => lists.map((list, at) => withTotal(list, checked?.votes[at] ?? 0))),
    ],
    notices: [addedUp(table, areas.length, checked !== undefined), ...passedOver(table, leftOut)],
  };
}

function codeIn({ cells }: Row): string {
  return cells.find((cell) => /^[A-Z]\d{1,4}$/.test(cell)) ?? "";
}

/** A row that is labelled a total is no area, and neither is one that is the sum of all others or of a run beside it. */
function withoutTotals(all: readonly Area[]): { parts: Area[]; total?: Area } {
  const isLabelled = ({ row }: Area): boolean =>
    row.cells.some(
      (cell) =>
        labelOf(cell) === "total" ||
        /^(?:sub)?tota(?:al|l)\b/i.test(cell) ||
        (mayBeTotal(cell) && /^\S+ tota/i.test(cell)),
    );
  let parts = all.filter((area) => !isLabelled(area));
  for (let found = sumRowAmong(parts); found.size > 0; found = sumRowAmong(parts))
    parts = parts.filter((area) => !found.has(area));
  const counted = sumOf(parts, ({ votes }) => sum(votes));
  const [total] = all.filter((area) => !parts.includes(area)).sort((a, b) => sum(b.votes) - sum(a.votes));
  if (total && isLabelled(total) && 2 * counted > 3 * sum(total.votes) && all.length - parts.length === 1) {
    throw notATable(
      {
        en: "The rows add up to far more than their total, so some seem to be parts of others.",
        nl: "De rijen tellen op tot veel meer dan hun totaal; sommige lijken dus delen van andere.",
      },
      { en: "Keep the rows of one level only.", nl: "Bewaar alleen de rijen van één niveau." },
    );
  }
  // Subtotals alone check nothing.
  return total && (10 * sum(total.votes) > 9 * counted || all.length - parts.length === 1)
    ? { parts, total }
    : { parts };
}

/** The rows that equal a run of two or more just above or below them, in every list. */
function sumRowAmong(areas: readonly Area[]): Set<Area> {
  const sizes = areas.map(({ votes }) => sum(votes));
  const isSumOfRun = (at: number, step: 1 | -1): boolean => {
    let [end, size] = [at, 0];
    while (size < (sizes[at] as number) && sizes[end + step] !== undefined) {
      end += step;
      size += sizes[end] as number;
    }
    if (size !== sizes[at]) return false;
    const run = step > 0 ? areas.slice(at + 1, end + 1) : areas.slice(end, at);
    const isEqual = areas[at]?.votes.every((votes, list) => votes === sumOf(run, (area) => area.votes[list] ?? 0));
    return isEqual === true && run.filter(({ votes }) => sum(votes) > 0).length > 1;
  };
  return new Set(areas.filter((_, at) => isSumOfRun(at, 1) || isSumOfRun(at, -1)));
}

function checkWhole(
  { areas: kind }: WideTable,
  areas: readonly Area[],
  { body, region, provisional }: ReadOptions,
): void {
  if (!body) return;
  if (isLocal(body) && kind === "municipalities" && areas.length > 1) {
    throw notATable(
      {
        en: "The table has a row for each municipality, and each elects its own council.",
        nl: "De tabel heeft een rij per gemeente, en elke gemeente kiest haar eigen raad.",
      },
      { en: "Ask for one region.", nl: "Vraag om één gebied." },
    );
  }
  const isPart = region !== undefined || (kind === "stations" && areas.length < (FEWEST_STATIONS[body] ?? 200));
  if (isPart && !isLocal(body) && !provisional) throw partialCount(firstFew(areas.map(({ name }) => name)), body);
}

function addedUp({ areas }: WideTable, count: number, isChecked: boolean): Notice {
  const what: Phrase =
    areas === "stations"
      ? { en: "polling stations", nl: "stembureaus" }
      : { en: "municipalities or other areas", nl: "gemeenten of andere gebieden" };
  const text = {
    en: `Each column is a list, and the rows are ${what.en}: ${count} are added up.${isChecked ? "" : " No total shows whether that is all."}`,
    nl: `Elke kolom is een lijst, en de rijen zijn ${what.nl}: er zijn er ${count} opgeteld.${isChecked ? "" : " Geen totaal laat zien of dat alles is."}`,
  };
  return (isChecked || areas === "stations" ? info : warning)("rows-added-up", text);
}

function passedOver({ header, passedOver: columns }: WideTable, rows: readonly Row[]): Notice[] {
  const headings = firstFew(columns.map((column) => quoted(cellAt(header, column))));
  const lines = describeRows(rows);
  return [
    ...(headings
      ? [
          info("column-passed-over", {
            en: `Not a list, by the table's own sums: ${headings}.`,
            nl: `Volgens de optelling geen lijst: ${headings}.`,
          }),
        ]
      : []),
    ...(lines
      ? [info("rows-left-out", { en: `Not added up: line ${lines}.`, nl: `Niet opgeteld: regel ${lines}.` })]
      : []),
  ];
}
