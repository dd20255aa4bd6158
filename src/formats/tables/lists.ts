/* The lists of one election, from lines that all have their roles. */
import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Id, List } from "../../model/election/types.ts";
import { type InputError, within } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { LIMITS, pastLimit } from "../../model/limits.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { givenTwice, undecided, way, withoutVotes } from "./choices.ts";
import { checkNotation, countIn, isCount, isFaulty, isVoid, parseCount } from "./count.ts";
import { refuseDoubts } from "./doubts.ts";
import type { Draft } from "./draft.ts";
import { refuseListTotals } from "./hidden-totals.ts";
import {
  cellOf,
  countOf,
  figureOf,
  type Grid,
  hasListNumber,
  isEmpty,
  isOpen,
  type Line,
  leaveOut,
  sizeOf,
  whereIs,
  withRole,
  withTerm,
} from "./lines.ts";
import { notATable, outOfOrder, splitFigure } from "./problems.ts";
import type { Row } from "./rows.ts";
import { sharesOf } from "./shares.ts";
import { checkAreaTotals, checkListTotals, checkSums, sumDiffers, withTotal } from "./sums.ts";
import { isNameless, isRemainder, mayBeTotal } from "./vocabulary.ts";

/** "3. CDA", "Lijst 3" or "Totaal 3 CDA", where nothing else gives the numbers. */
const NUMBERED_NAME: RegExp =
  /^(?:lijst(?:nr|nummer)?\.? ?(\d\d?)\b[\s:.–-]*|(?:totaal )?(\d\d?)[.)]?\s+(?:[-–] )?(?=\S))(.*)$/is;

/** The lines of one list. */
interface Slate {
  number: string;
  name: string;
  /** Its own line, or that of its first candidate. */
  first: Line;
  own?: Line;
  candidates: Line[];
}

/** `idOf` is for typed votes: those are what the user said, so no sum casts doubt on them. */
export function readLists(grid: Grid, idOf?: (row: Row) => Id): Draft {
  const { entries, fields, counted } = grid;
  const [field] = counted;
  settleBlanco(grid);
  // A file for several districts has a column for each list, also for those that did not stand here.
  for (const list of field?.role === "area" ? withRole(entries, "list") : []) {
    if (!list.row && isOpen(list) && isEmpty(list, counted)) leaveOut(list, "format");
  }
  const slates = slatesOf(grid);
  if (slates.length === 0) throw notATable();
  if (slates.length > LIMITS.lists) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists);
  const { heads, hasOwnIds } = idOf
    ? { heads: slates.map(({ first, name }) => ({ id: idOf(first.row as Row), name })), hasOwnIds: true }
    : identify(slates, grid);
  const named = heads.map(
    (head, at): List => ({ ...head, ...(isPooled(head, slates[at] as Slate, grid) && { pooled: true }) }),
  );
  const seats = countIn(
    entries.find(({ term, name }) => term === "seats" && !/\d{4}/.test(name))?.row?.cells.find(isCount) ?? "",
  );
  if (field?.role === "share") {
    if (!idOf) refuseDoubts(grid, []);
    const { votes, rest, ...shares } = sharesOf(
      slates.map(({ first }) => first),
      entries,
      field,
    );
    const lists = named.map((list, at) => ({ ...list, votes: votes[at] as number }));
    return { ...shares, lists: [...lists, ...rest], hasOwnIds, seats };
  }
  const lists = slates.map((slate, at) => ({ ...(named[at] as List), ...tallyOf(slate, grid) }));
  const parts = slates.flatMap(({ first, candidates }) => (candidates.length > 0 ? candidates : [first]));
  const stated = slates.map(({ own, candidates }) =>
    own && candidates.length > 0 && !isEmpty(own, counted) ? own : undefined,
  );
  const statedVotes = stated.map((own, at) => (own ? votesIn(own, counted) : votesOf(lists[at] as List)));
  const totals = checkListTotals(grid, parts, lists);
  const isConfirmed = totals.length > 0 && totals.every(({ warnings }) => warnings.length === 0);
  const unvouched = slates.flatMap(({ first, number }) =>
    isConfirmed || (!mayBeTotal(first.name) && (number || isVouchedFor(first, fields))) ? [] : first,
  );
  if (!idOf) refuseDoubts(grid, unvouched);
  refuseListTotals(
    slates.map(({ candidates }) => candidates),
    counted,
  );
  const checks = [
    ...checkSums(
      "candidates",
      stated.flatMap((line, at) =>
        line ? { line, stated: statedVotes[at] as number, found: votesOf(lists[at] as List) } : [],
      ),
      () => lists.map((list, at) => withTotal(list, statedVotes[at] as number)),
    ),
    ...totals,
    ...checkAreaTotals(grid, parts, lists),
  ];
  const { notices, ...result } = officialOf(grid, slates, lists);
  if (counted.length === 1) checkNotation(parts.map((part) => cellOf(part, field)));
  return {
    ...result,
    lists,
    hasOwnIds,
    seats,
    checks,
    blankVotes: soleCount(withRole(entries, "blank"), counted),
    invalidVotes: soleCount(withRole(entries, "invalid"), counted),
    notices: [...lists.flatMap(({ name = "", pooled }) => (pooled ? pooledNotice(name) : [])), ...notices],
  };
}

/** A list is named on each of its candidates' rows, or on the first only. */
function slatesOf({ entries, fields }: Grid): Slate[] {
  const [names, numbers] = [withTerm(fields, "name"), withTerm(fields, "number")];
  const hasCandidates = withRole(entries, "candidate").length > 0;
  const slates = new Map<string | Line, Slate>();
  let last: Slate | undefined;
  for (const entry of withRole(entries, "list", "candidate")) {
    const { head = entry } = entry;
    const [number, name] = [cellOf(head, numbers), head.row ? cellOf(head, names) : head.name];
    if (isFaulty(name) && !name.startsWith("=")) within(whereIs(head), () => parseCount(name));
    const key = hasCandidates ? number || keyOf(name) || name : entry;
    const slate = slates.get(key) ?? { number, name, first: entry, candidates: [] };
    slates.set(key, slate);
    if (name && slate.name && keyOf(name) !== keyOf(slate.name)) throw givenTwice(number, slate.first, entry, fields);
    // Lists without a name are told apart only by their numbers.
    if (!number && name && isNameless(name) && slate.first !== entry && slate !== last)
      throw givenTwice(name, slate.first, entry, fields);
    last = slate;
    if (entry.role === "candidate") slate.candidates.push(entry);
    else if (slate.own && figureOf(slate.own, withRole(fields, "votes")[0]) > 0)
      throw givenTwice(name || number, slate.own, entry, fields);
    else slate.own = entry;
  }
  return [...slates.values()];
}

/** A list's id is its number where every list has one, else its place in the table. */
function identify(slates: readonly Slate[], { fields, counted }: Grid): { heads: List[]; hasOwnIds: boolean } {
  const inNames = !withTerm(fields, "number") && slates.every(({ name }) => NUMBERED_NAME.test(name));
  for (const slate of slates) {
    const [, labelled, number = labelled ?? slate.number, name = slate.name] =
      (inNames && NUMBERED_NAME.exec(slate.name)) || [];
    Object.assign(slate, { name, number: String(countIn(number.replace(/[.)]$/, "")) ?? number) });
  }
  const isNumbered = slates.every(({ number }) => number !== "");
  const keyed = isNumbered ? slates : slates.filter(({ name }) => !isNameless(name));
  // A table of several elections may have two spellings of one name, of which only one has votes.
  const spelled = ({ name, first }: Slate): string =>
    sizeOf(first, counted) > 0 ? name.toLowerCase().replaceAll(".", "") : `=${name}`;
  const keys = isNumbered ? [({ number }: Slate) => number] : [({ name }: Slate) => name, spelled];
  for (const [first, second] of keys.flatMap((key) => [...groupBy(keyed, key).values()])) {
    if (second) throw givenTwice(isNumbered ? first.number : first.name, first.first, second.first, fields);
  }
  // "Nr" may as well count the rows of a table that is sorted by votes.
  const votes = slates.map(({ first }) => figureOf(first, counted[0]));
  const isRanking = slates.every(
    ({ number, first, candidates }, at) =>
      first.row &&
      candidates.length === 0 &&
      number === String(at + 1) &&
      (votes[at] as number) <= (votes[at - 1] ?? Infinity),
  );
  const isBallotOrder = slates.every(({ number }) => /^[1-9]\d{0,2}$/.test(number)) && !isRanking;
  const ballot = withTerm(fields, "list");
  const heads = slates.map(({ number, name, first }, at): List => {
    const onBallot = ballot ? figureOf(first, ballot) : isBallotOrder && Number(number);
    return { id: isNumbered ? number : String(at + 1), ...(name && { name }), ...(onBallot && { number: onBallot }) };
  });
  return { heads, hasOwnIds: isNumbered && !ballot };
}

/** A party has been called "Anders". Seats, a number on the ballot or the user show that it is one. */
function isPooled({ name = "" }: List, { first }: Slate, { fields }: Grid): boolean {
  const isParty =
    /^anders$/i.test(name) && (isVouchedFor(first, fields) || figureOf(first, withTerm(fields, "seats")) > 0);
  return isRemainder(name) && isOpen(first) && !isParty;
}

/** Whether the table itself shows that the line is a list: by its number, or by a format that has only lists. */
function isVouchedFor(entry: Line, fields: readonly Line[]): boolean {
  return cellOf(entry, withTerm(fields, "number")) !== "" || !!(withTerm(fields, "type") ?? withTerm(fields, "code"));
}

/**
 * A list without a registered name is called "Blanco" too. It is one if it has seats or a leader, if it has a list number and the
 * invalid votes have none, if another line holds the blank votes, or in the databank's export, which has only lists.
 */
function settleBlanco({ entries, fields }: Grid): void {
  const [blank, invalid] = [withRole(entries, "blank"), withRole(entries, "invalid")];
  const bare = blank.filter(({ name }) => keyOf(name) === "blanco");
  const areLists =
    bare.length < blank.length || (withTerm(fields, "code") && !withRole(entries, "invalid", "total")[0]);
  const isNumbered = (entry: Line): boolean => hasListNumber(entry, fields);
  const leaders = fields.find(({ name }) => /^lijsttrekker$/i.test(name));
  for (const entry of bare) {
    const hasSeats = figureOf(entry, withTerm(fields, "seats")) > 0;
    const hasLeader = /\p{L}/u.test(cellOf(entry, leaders));
    if (areLists || hasSeats || hasLeader || (isNumbered(entry) && invalid[0] && !invalid.some(isNumbered)))
      Object.assign(entry, { role: "list", by: "format", term: undefined });
  }
}

function votesIn(entry: Line, counted: readonly Line[]): number {
  return sumOf(counted, (field) => countOf(entry, field));
}

/** Without their places the order of the candidates proves nothing, and the list may have more of them. */
function tallyOf({ first, candidates: people }: Slate, { fields, counted }: Grid): Partial<List> {
  const [places, sizes] = [withTerm(fields, "place"), withTerm(fields, "candidates")];
  if ((people[0] ? people : [first]).every((line) => isEmpty(line, counted))) throw withoutVotes(first);
  if (people.length === 0) {
    return {
      votes: votesIn(first, counted),
      ...(!isVoid(cellOf(first, sizes)) && { candidateCount: countOf(first, sizes) }),
    };
  }
  if (!places) {
    for (const [name, [one, other]] of groupBy(people, ({ name }) => name)) {
      if (other && isOpen(other)) throw givenTwice(name, one, other, fields);
    }
    return { votes: sumOf(people, (person) => votesIn(person, counted)) };
  }
  const placeOf = (person: Line): number => within(whereIs(person), () => parseCount(cellOf(person, places)));
  const sorted = people.toSorted((a, b) => placeOf(a) - placeOf(b));
  const candidates = sorted.map((person) => ({
    id: String(placeOf(person)),
    name: person.name,
    votes: votesIn(person, counted),
  }));
  const twice = sorted[candidates.findIndex(({ id }, at) => id === candidates[at - 1]?.id)];
  if (twice) throw outOfOrder(twice.row as Row);
  return { candidates };
}

/** A column of seats that nobody has filled in is no result. */
function officialOf(
  { entries, fields }: Grid,
  slates: readonly Slate[],
  lists: readonly List[],
): Pick<Draft, "official" | "totalSeats" | "notices"> {
  const field = withRole(fields, "seats")[0];
  // Without the seats of a list that the user left out, the others are no result, and do not fill the house.
  const all = sumOf(slates, ({ first }) => figureOf(first, field));
  const lacksSeats = entries.some(
    (entry) => !isOpen(entry) && entry.role !== "list" && ![0, all].includes(figureOf(entry, field)),
  );
  // An empty cell is 0, unless a smaller list has a seat.
  const fewest = Math.min(
    ...slates.flatMap(({ first }, at) => (figureOf(first, field) > 0 ? votesOf(lists[at] as List) : [])),
  );
  const isUnfilled = slates.some(
    ({ first }, at) => cellOf(first, field) === "" && !lists[at]?.pooled && votesOf(lists[at] as List) > fewest,
  );
  if (field && isUnfilled && withRole(entries, "total").every((total) => cellOf(total, field) === ""))
    throw seatsUnfilled(field);
  if (field && (lacksSeats || slates.some(({ own }) => !own))) leaveOut(field);
  if (field?.role !== "seats") return { notices: [] };
  const seats = slates.map(({ own }, at) => {
    const count = countOf(own as Line, field);
    if (own?.row && count >= 100 && count > votesOf(lists[at] as List) && count < 1000) throw splitFigure(own.row);
    return count;
  });
  const line =
    withRole(entries, "total").find((total) => total.term && figureOf(total, field) > 0) ??
    withRole(entries, "total").findLast((total) => figureOf(total, field) >= sum(seats));
  const [stated, found] = [line ? figureOf(line, field) : 0, sum(seats)];
  return {
    totalSeats: stated || undefined,
    ...(found > 0 && { official: { seats: Object.fromEntries(lists.map(({ id }, at) => [id, seats[at] ?? 0])) } }),
    notices: line && found > 0 && stated !== found ? [sumDiffers("seats", { line, stated, found })] : [],
  };
}

function seatsUnfilled(field: Line): InputError {
  const cause = {
    en: "A list has an empty cell for its seats, although a smaller list has a seat. Fill it in, with 0 for none.",
    nl: "Een lijst heeft een lege cel voor haar zetels, terwijl een kleinere lijst een zetel heeft. Vul die in, met 0 voor geen.",
  };
  return undecided("missing-figure", whereIs(field), cause, [way("ignore", [field])]);
}

/** Nothing where blank and invalid votes share a line, or where there are several lines. */
function soleCount([entry, ...more]: readonly Line[], counted: readonly Line[]): number | undefined {
  if (!entry || more.length > 0 || isEmpty(entry, counted)) return undefined;
  const isShared = /blan[ck]/i.test(entry.name) && /ongeldig|invalid|spoil/i.test(entry.name);
  return isShared || counted.some((field) => cellOf(entry, field).endsWith("%")) ? undefined : votesIn(entry, counted);
}

function pooledNotice(name: string): Notice {
  return warning("pooled-list", {
    en: `${quoted(name)} is taken for several lists. One of them may have won a seat: give each its own row to be sure.`,
    nl: `${quoted(name)} geldt als meer lijsten samen. Een ervan kan een zetel hebben behaald: geef voor zekerheid elk een eigen rij.`,
  });
}
