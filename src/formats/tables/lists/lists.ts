import { groupBy } from "../../../model/collections.ts";
import type { Id, List } from "../../../model/election/types.ts";
import { sum } from "../../../model/exact.ts";
import { LIMITS, pastLimit } from "../../../model/limits.ts";
import type { Notice } from "../../../model/notices.ts";
import { info, warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { checkNotation, countAt, countIn, isCount, isVoid, seatsAt } from "../count.ts";
import type { Draft } from "../draft.ts";
import { listedTwice, notATable, splitFigure, withoutVotes } from "../problems.ts";
import { cellAt, describeRows, type Row } from "../rows.ts";
import { checkSums, sumDiffers, withMissingList } from "../sums.ts";
import type { Columns } from "../vocabulary.ts";
import { isNameless, isRemainder } from "../vocabulary.ts";
import { readShares } from "./shares.ts";
import { possibleTotals, sortRows } from "./sort-rows.ts";

/** "3. CDA", in a table without a column of numbers. */
const NUMBERED_NAME: RegExp = /^(\d\d?)[.)]?\s+(?:[-–] )?(\S.*)$/;

/** One election, from a row for each list. */
export function readLists(rows: readonly Row[], columns: Columns, idOf?: (row: Row) => Id): Draft {
  if (rows.length > LIMITS.lists + 100) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists);
  const sorted = sortRows(rows, columns);
  const listRows = sorted.of("list");
  if (listRows.length === 0) throw notATable();
  const { named, hasOwnIds } = idOf
    ? {
        named: listRows.map((row): [Row, List] => [row, { id: idOf(row), name: cellAt(row, columns.name) }]),
        hasOwnIds: true,
      }
    : identify(listRows, columns);
  if (columns.share === columns.votes) {
    const { votes, projection, rest, notices } = readShares(listRows, columns.share);
    const lists = named.map(([, list], index) => ({ ...list, votes: votes[index] as number, ...pooling(list) }));
    const seats = statedSeats(sorted.of("house"));
    return {
      lists: [...lists, ...rest],
      hasOwnIds,
      projection,
      seats,
      notices: [...notices, ...sorted.notices, ...leftOut(rows, listRows, columns)],
    };
  }
  const lists = named.map(([row, list]) => ({ ...list, ...tallyOf(row, columns), ...pooling(list) }));
  const seats = officialSeats(listRows, columns);
  const totals = possibleTotals(listRows, sorted, columns);
  const sums = sorted.of("total").flatMap((row) => {
    const votes = countIn(cellAt(row, columns.votes));
    return votes === undefined
      ? []
      : [{ row, stated: votes, found: totals.includes(votes) ? votes : (totals[0] ?? 0) }];
  });
  const stated = sorted
    .of("total")
    .map((row) => ({ row, house: countIn(cellAt(row, columns.seats)) }))
    .find(({ house }) => house);
  return {
    totalSeats: stated?.house,
    checks: checkSums("lists", sums, () => sums[0] && withMissingList(lists, sums[0])),
    lists,
    hasOwnIds,
    official: seats && { seats: Object.fromEntries(lists.map(({ id }, index) => [id, seats[index] ?? 0])) },
    seats: statedSeats(sorted.of("house")),
    blankVotes: soleCount(sorted.of("blank"), columns),
    invalidVotes: soleCount(sorted.of("invalid"), columns),
    notices: [
      ...checkNotation(listRows.map((row) => cellAt(row, columns.votes))),
      ...sorted.notices,
      ...lists.flatMap(({ name = "", pooled }) => (pooled ? pooledNotice(name) : [])),
      ...(stated && seats && stated.house !== sum(seats)
        ? [sumDiffers("seats", { row: stated.row, stated: stated.house ?? 0, found: sum(seats) })]
        : []),
      ...leftOut(rows, listRows, columns),
    ],
  };
}

/** A list's id is its number where every list has one, else its place in the table. */
function identify(rows: readonly Row[], columns: Columns): { named: [Row, List][]; hasOwnIds: boolean } {
  const inNames = columns.number === undefined && rows.every((row) => NUMBERED_NAME.test(cellAt(row, columns.name)));
  const entries = rows.map((row) => {
    const cell = cellAt(row, columns.name);
    const [, number = cellAt(row, columns.number), name = cell] = (inNames && NUMBERED_NAME.exec(cell)) || [];
    return { row, number: String(countIn(number.replace(/[.)]$/, "")) ?? number), name };
  });
  const isNumbered = entries.every(({ number }) => number !== "");
  // "Nr" may as well count the rows of a table that is sorted by votes.
  const votes = rows.map((row) => countIn(cellAt(row, columns.votes)) ?? 0);
  const isRanking = entries.every(
    ({ number }, at) => number === String(at + 1) && (votes[at] as number) <= (votes[at - 1] ?? Infinity),
  );
  const isBallotOrder = entries.every(({ number }) => /^[1-9]\d{0,2}$/.test(number)) && !isRanking;
  const keyed = isNumbered ? entries : entries.filter(({ name }) => !isNameless(name));
  for (const [key, [first, second]] of groupBy(keyed, ({ number, name }) => (isNumbered ? number : name))) {
    if (second) throw listedTwice(key, first.row, second.row);
  }
  const named = entries.map(({ row, number, name }, index): [Row, List] => {
    const onBallot =
      columns.ballot === undefined ? isBallotOrder && Number(number) : countIn(cellAt(row, columns.ballot));
    const id = isNumbered ? number : String(index + 1);
    return [row, { id, ...(name !== "" && { name }), ...(onBallot && { number: onBallot }) }];
  });
  return { named, hasOwnIds: isNumbered && columns.ballot === undefined };
}

function pooling({ name = "" }: List): Pick<List, "pooled"> {
  return isRemainder(name) ? { pooled: true } : {};
}

function pooledNotice(name: string): Notice {
  return warning("pooled-list", {
    en: `${quoted(name)} is taken for several lists. One of them may have won a seat: give each its own row to be sure.`,
    nl: `${quoted(name)} geldt als meer lijsten samen. Een ervan kan een zetel hebben behaald: geef voor zekerheid elk een eigen rij.`,
  });
}

function tallyOf(row: Row, { votes, candidates }: Columns): Pick<List, "votes" | "candidateCount"> {
  if (isVoid(cellAt(row, votes))) throw withoutVotes(row);
  const isCounted = !isVoid(cellAt(row, candidates));
  return { votes: countAt(row, votes), ...(isCounted && { candidateCount: countAt(row, candidates) }) };
}

/** A column of seats that nobody has filled in is no result. */
function officialSeats(rows: readonly Row[], columns: Columns): number[] | undefined {
  const seats = rows.map((row) => {
    const count = seatsAt(row, columns.seats);
    if (count >= 100 && count > countAt(row, columns.votes) && count < 1000) throw splitFigure(row);
    return count;
  });
  return sum(seats) > 0 ? seats : undefined;
}

/** From a row such as "Aantal zetels;15". */
function statedSeats([row]: readonly Row[]): number | undefined {
  return countIn(row?.cells.find(isCount) ?? "");
}

/** Nothing where blank and invalid votes share a row, or where there are several rows. */
function soleCount([row, ...more]: readonly Row[], { votes }: Columns): number | undefined {
  if (!row || more.length > 0 || isVoid(cellAt(row, votes))) return undefined;
  const text = row.cells.join(" ");
  return /blan[ck]/i.test(text) && /ongeldig|invalid|spoil/i.test(text) ? undefined : countIn(cellAt(row, votes));
}

/** Says which rows were not read as lists, unless the table itself did. */
function leftOut(rows: readonly Row[], lists: readonly Row[], { type }: Columns): Notice[] {
  const others = rows.filter((row) => !lists.includes(row) && cellAt(row, type) === "");
  if (others.length === 0) return [];
  const described = describeRows(others);
  return [info("rows-left-out", { en: `Not a list: line ${described}.`, nl: `Geen lijst: regel ${described}.` })];
}
