/* A table with a row for each candidate. */

import { groupBy } from "../../../model/collections.ts";
import { votesOf } from "../../../model/election/sets.ts";
import type { Candidate, List } from "../../../model/election/types.ts";
import { sumOf } from "../../../model/exact.ts";
import { info } from "../../../model/notices.ts";
import { countAt, countIn, isVoid } from "../count.ts";
import type { Draft } from "../draft.ts";
import { noRows, outOfOrder, withoutVotes } from "../problems.ts";
import { cellAt, describeRows, filledCells, type Row } from "../rows.ts";
import { checkSums, type Sum, withMissingList, withTotal } from "../sums.ts";
import { type Columns, headingOf, labelOf, mayBeTotal } from "../vocabulary.ts";

interface Entry {
  row: Row;
  number: string;
  name: string;
  isCandidate: boolean;
}

/** A list is named on each of its rows, or on the first only. */
function entriesOf(rows: readonly Row[], columns: Columns): { entries: Entry[]; others: Row[] } {
  const [entries, others]: [Entry[], Row[]] = [[], []];
  let list = { number: "", name: "" };
  for (const row of rows) {
    const [number = "", name = "", person = ""] = [columns.number, columns.name, columns.candidate].map((column) =>
      cellAt(row, column),
    );
    const isSum = (text: string): boolean => labelOf(text) !== undefined || mayBeTotal(text);
    const isCandidate = person !== "" && !isSum(person);
    if (!isCandidate && (number === "" ? name === "" || isSum(name) : countIn(number) === undefined)) {
      others.push(row);
      continue;
    }
    if (number || name) list = { number, name: name || (number === list.number ? list.name : "") };
    entries.push({ row, ...list, isCandidate });
  }
  return { entries, others };
}

/** Without their places the order of the rows proves nothing, and the list may have more candidates. */
function listOf(own: readonly [Entry, ...Entry[]], index: number, columns: Columns): List {
  const [{ number, name, row: first }] = own;
  const head = {
    id: number || String(index + 1),
    ...(name && { name }),
    ...(countIn(number) && { number: Number(number) }),
  };
  const rows = own.filter(({ isCandidate }) => isCandidate).map(({ row }) => row);
  const votesOn = (row: Row): number => (isVoid(cellAt(row, columns.votes)) ? 0 : countAt(row, columns.votes));
  if (rows.length === 0 && isVoid(cellAt(first, columns.votes))) throw withoutVotes(first);
  if (rows.length === 0) return { ...head, votes: votesOn(first) };
  if (columns.place === undefined) return { ...head, votes: sumOf(rows, votesOn) };
  const candidates = rows.map((row): Candidate & { row: Row } => {
    return { id: String(countAt(row, columns.place)), name: cellAt(row, columns.candidate), votes: votesOn(row), row };
  });
  candidates.sort((a, b) => Number(a.id) - Number(b.id));
  const twice = candidates.find(({ id }, at) => id === candidates[at - 1]?.id);
  if (twice) throw outOfOrder(twice.row);
  return { ...head, candidates: candidates.map(({ row: _, ...candidate }) => candidate) };
}

/** A bare "Nr" right before the candidates' names is their place. */
function withPlace(header: Row, columns: Columns): Columns {
  const before = (columns.candidate ?? 0) - 1;
  const isPlace = headingOf(cellAt(header, before))?.role === "number" && before > (columns.name ?? before);
  if (columns.place !== undefined || !isPlace) return columns;
  const { number, ...rest } = columns;
  return {
    ...(number === before ? { ...rest, number: columns.list === columns.name ? undefined : columns.list } : columns),
    place: before,
  };
}

export function readCandidateRows(header: Row, rows: readonly Row[], found: Columns): Draft {
  const columns = withPlace(header, found);
  const { entries, others } = entriesOf(rows, columns);
  const groups = [...groupBy(entries, ({ number, name }) => number || name).values()];
  if (groups.length === 0) throw noRows();
  const lists = groups.map((own, index) => listOf(own, index, columns));
  const stated = (row: Row): number | undefined => countIn(cellAt(row, columns.votes));
  const ofLists = groups.map((own, index): Sum[] =>
    own.flatMap(({ row, isCandidate }) =>
      isCandidate || stated(row) === undefined
        ? []
        : { row, stated: stated(row) ?? 0, found: votesOf(lists[index] as List) },
    ),
  );
  const [all, subtotals] = [sumOf(lists, votesOf), new Set(lists.map(votesOf))];
  const totals = others.filter(
    (row) =>
      filledCells(row).some((cell) => labelOf(cell) === "total") && stated(row) && !subtotals.has(stated(row) ?? 0),
  );
  const [whole] = totals
    .map((row): Sum => ({ row, stated: stated(row) ?? 0, found: all }))
    .sort((a, b) => Math.abs(a.stated - all) - Math.abs(b.stated - all));
  const text = {
    en: `The votes of the candidates are added up for each list.${columns.place === undefined ? " The table does not give their places on the list, so only the totals are used." : ""}`,
    nl: `De stemmen van de kandidaten zijn per lijst opgeteld.${columns.place === undefined ? " De tabel geeft hun plaats op de lijst niet, dus alleen de totalen zijn gebruikt." : ""}`,
  };
  const leftOut = {
    en: `Not a candidate: line ${describeRows(others)}.`,
    nl: `Geen kandidaat: regel ${describeRows(others)}.`,
  };
  return {
    lists,
    checks: [
      ...checkSums("candidates", ofLists.flat(), () =>
        lists.map((list, at) => withTotal(list, ofLists[at]?.[0]?.stated ?? votesOf(list))),
      ),
      ...checkSums("lists", whole ? [whole] : [], () => whole && withMissingList(lists, whole)),
    ],
    notices: [info("candidates-added-up", text), ...(others.length > 0 ? [info("rows-left-out", leftOut)] : [])],
  };
}
