/* The fifth step: the lists of one election, from lines that all have their roles. */
import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import type { Id, List } from "../../model/election/types.ts";
import { InputError, within } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { LIMITS, pastLimit } from "../../model/limits.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { checkNotation, countIn, isCount, isFaulty, isVoid, parseCount } from "./count.ts";
import { refuseTwoReadings } from "./doubts.ts";
import type { Draft } from "./draft.ts";
import {
  cellOf,
  countOf,
  figureOf,
  type Grid,
  type Line,
  leaveOut,
  optionFor,
  undecided,
  WAYS,
  whereIs,
  withRole,
  withTerm,
} from "./lines.ts";
import { notATable, outOfOrder, splitFigure } from "./problems.ts";
import { settleBlanco } from "./roles.ts";
import { filledCells, type Row } from "./rows.ts";
import { readShares } from "./shares.ts";
import {
  checkAreaTotals,
  checkListTotals,
  checkSums,
  isVouchedFor,
  listedTwice,
  refuseHiddenTotals,
  sumDiffers,
  totalOrPart,
  withTotal,
} from "./sums.ts";
import { isNameless, isRemainder } from "./vocabulary.ts";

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
  settleBlanco(entries, fields);
  for (const column of withRole(entries, "list")) {
    if (
      !column.row &&
      column.by !== "user" &&
      counted.every((field) => isVoid(cellOf(column, field))) &&
      counted[0]?.role === "area"
    )
      leaveOut(column, "format");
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
  const seats = countIn(entries.find(({ term }) => term === "seats")?.row?.cells.find(isCount) ?? "");
  const [field] = counted;
  if (field?.role === "share") {
    const rowOf = (entry: Line): Row => ({
      line: entry.index,
      cells: [entry.name, cellOf(entry, field)],
      place: whereIs(entry),
    });
    const nonVoters = entries.filter(
      (entry) =>
        /^(?:undecided|blank|invalid)$/.test(entry.term ?? "") && entry.by !== "user" && !isVoid(cellOf(entry, field)),
    );
    const shares = sharesOf(
      slates.map(({ first }) => rowOf(first)),
      nonVoters.map(rowOf),
      field,
    );
    const lists = named.map((list, at) => ({ ...list, votes: shares.votes[at] as number }));
    return {
      lists: [...lists, ...shares.rest],
      hasOwnIds,
      seats,
      projection: shares.projection,
      notices: shares.notices,
    };
  }
  const lists = slates.map((slate, at) => ({ ...(named[at] as List), ...tallyOf(slate, grid) }));
  const parts = slates.flatMap(({ first, candidates }) => (candidates.length > 0 ? candidates : [first]));
  const stated = slates.map(({ own, candidates }) =>
    own && candidates.length > 0 && !isEmpty(own, counted) ? own : undefined,
  );
  const statedVotes = stated.map((own, at) => (own ? votesIn(own, counted) : votesOf(lists[at] as List)));
  const totals = checkListTotals(grid, parts, lists);
  if (!idOf) refuseDoubts(grid, slates, totals.length > 0 && totals.every(({ warnings }) => warnings.length === 0));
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
    notices: [
      ...doubtfulBlanco(grid, slates),
      ...lists.flatMap(({ name = "", pooled }) => (pooled ? pooledNotice(name) : [])),
      ...notices,
    ],
  };
}

/** A list is named on each of its candidates' rows, or on the first only. */
function slatesOf({ entries, fields }: Grid): Slate[] {
  const [names, numbers] = [withTerm(fields, "name"), withTerm(fields, "number")];
  const hasCandidates = withRole(entries, "candidate").length > 0;
  const slates = new Map<string | Line, Slate>();
  let slate: Slate | undefined;
  for (const entry of withRole(entries, "list", "candidate")) {
    const [number, name] = [cellOf(entry, numbers), entry.row ? cellOf(entry, names) : entry.name];
    if (isFaulty(name) && !name.startsWith("=")) within(whereIs(entry), () => parseCount(name));
    if (!slate || entry.role === "list" || number || name) {
      const key = hasCandidates ? number || keyOf(name) || name : entry;
      slate = slates.get(key) ?? { number, name, first: entry, candidates: [] };
      slates.set(key, slate);
    }
    if (entry.role === "candidate") slate.candidates.push(entry);
    else if (slate.own && figureOf(slate.own, withRole(fields, "votes")[0]) > 0)
      throw listedTwice(name || number, slate.own, entry, fields);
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
  for (const [key, [first, second]] of groupBy(keyed, ({ number, name }) => (isNumbered ? number : name))) {
    if (second) throw listedTwice(key, first.first, second.first, fields);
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
  return isRemainder(name) && first.by !== "user" && !isParty;
}

/** A poll gives its undecided as a part of the 100%, or beside it. */
function sharesOf(rows: readonly Row[], nonVoters: readonly Row[], field: Line): ReturnType<typeof readShares> {
  const alone = readShares(rows, 1);
  const isIncomplete = ({ notices }: typeof alone): boolean => notices.some(({ code }) => code === "shares-incomplete");
  const shares = isIncomplete(alone) ? readShares(rows, 1, nonVoters) : alone;
  if (!isIncomplete(shares) || field.term !== "poll" || field.by === "user") return shares;
  if (field.name.includes("%") || rows.some(({ cells }) => /[%.,]/.test(cells[1] ?? ""))) return shares;
  const cause = {
    en: `The figures under ${quoted(field.name)} have no % sign and do not add up to 100. They may be seats, or shares.`,
    nl: `De getallen onder ${quoted(field.name)} hebben geen %-teken en tellen niet op tot 100. Het kunnen zetels zijn, of percentages.`,
  };
  throw undecided("ambiguous-columns", undefined, cause, [WAYS.votesColumn(field)]);
}

function isEmpty(line: Line, across: readonly Line[]): boolean {
  return across.every((other) => isVoid(cellOf(line, other)));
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
      if (other && other.by !== "user") throw listedTwice(name, one, other, fields);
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

/** What could be a total, or an area that is not counted yet, must not pass for a list or for no votes. */
function refuseDoubts(grid: Grid, slates: readonly Slate[], isConfirmed: boolean): void {
  const { entries, fields, counted } = grid;
  const lists = slates.flatMap(({ first, candidates }) => (candidates.length > 0 ? candidates : [first]));
  const open = slates.filter(({ first, number }) => number === "" && !isVouchedFor(first, fields));
  const unnamed = (lines: readonly Line[]): Line[] => lines.filter(({ name, by }) => name === "" && by !== "user");
  const isOpen = counted.length > 1 && withRole(fields, "total").length === 0;
  const bare = open.find(({ name, first }) => name === "" && first.by !== "user" && !isConfirmed)?.first;
  if (bare || (isOpen && unnamed(counted).length > 0)) {
    throw totalOrPart(bare ? [bare] : unnamed(counted), {
      en: `These figures have no name. They may be a total, or ${bare ? "a list" : "an area"} without a name.`,
      nl: `Deze getallen hebben geen naam. Het kan een totaal zijn, of ${bare ? "een lijst" : "een gebied"} zonder naam.`,
    });
  }
  refuseTwoReadings(grid);
  if (open.length > 0 && !isConfirmed) {
    const seats = withRole(fields, "seats").filter((field) => lists.every((list) => cellOf(list, field) !== ""));
    refuseHiddenTotals(lists, [...counted, ...seats], withRole(entries, "blank", "invalid"));
  }
  if (counted[0]?.role !== "area") return;
  const parts = withRole(entries, "list", "candidate");
  const uncounted = counted.find((area) => area.by !== "user" && isEmpty(area, parts));
  if (uncounted) throw withoutVotes(uncounted);
  refuseHiddenTotals(counted, parts);
}

/** A column of seats that nobody has filled in is no result. */
function officialOf(
  { entries, fields }: Grid,
  slates: readonly Slate[],
  lists: readonly List[],
): Pick<Draft, "official" | "totalSeats" | "notices"> {
  const field = withRole(fields, "seats")[0];
  if (slates.some(({ own }) => !own) && field) leaveOut(field);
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

/** Nothing where blank and invalid votes share a line, or where there are several lines. */
function soleCount([entry, ...more]: readonly Line[], counted: readonly Line[]): number | undefined {
  if (!entry || more.length > 0 || isEmpty(entry, counted)) return undefined;
  const isShared = /blan[ck]/i.test(entry.name) && /ongeldig|invalid|spoil/i.test(entry.name);
  return isShared || counted.some((field) => cellOf(entry, field).endsWith("%")) ? undefined : votesIn(entry, counted);
}

function doubtfulBlanco({ entries, fields }: Grid, slates: readonly Slate[]): Notice[] {
  if (withTerm(fields, "code") || withRole(entries, "blank").length > 0) return [];
  const isDoubtful = ({ name, first }: Slate): boolean =>
    /^blanco$/i.test(name) &&
    first.by !== "user" &&
    first.role === "list" &&
    figureOf(first, withTerm(fields, "seats")) === 0;
  return slates.filter(isDoubtful).map(({ first }) =>
    warning("doubtful-list", {
      en: `"Blanco" in ${whereIs(first).en} has a number, so it is read as a list and not as the blank votes.`,
      nl: `"Blanco" in ${whereIs(first).nl} heeft een nummer, en geldt dus als lijst en niet als de blanco stemmen.`,
    }),
  );
}

function pooledNotice(name: string): Notice {
  return warning("pooled-list", {
    en: `${quoted(name)} is taken for several lists. One of them may have won a seat: give each its own row to be sure.`,
    nl: `${quoted(name)} geldt als meer lijsten samen. Een ervan kan een zetel hebben behaald: geef voor zekerheid elk een eigen rij.`,
  });
}

function withoutVotes(line: Line): InputError {
  const name = quoted(line.row ? filledCells(line.row).join(" ") : optionFor(line));
  const choice = WAYS.ignore(line);
  return new InputError("missing-figure", {
    place: whereIs(line),
    cause: { en: `The votes of ${name} are missing.`, nl: `De stemmen van ${name} ontbreken.` },
    remedy: {
      en: `Fill them in, with 0 for none, or leave out ${quoted(optionFor(line))}.`,
      nl: `Vul ze in, met 0 voor geen, of laat ${quoted(optionFor(line))} weg.`,
    },
    settings: ["ignore"],
    choices: [choice],
  });
}
