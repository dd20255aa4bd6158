import { checkBodiesAgree, type Options, rivalSetups, setUp } from "../../law/index.ts";
import { listName } from "../../model/election/names.ts";
import { isFields } from "../../model/election/shape.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { sum } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { settledResults, whoMoves } from "../seats.ts";
import { Electorate, electorMargins } from "../senate/electors.ts";
import { Counter, checkSupported, type Decided, sameDecisions } from "./counter.ts";
import { preferenceMargins } from "./members.ts";
import { recount } from "./recount.ts";
import type { ListMargins, Margins, Transfer, Unexplained } from "./types.ts";

/** With `surplus` or `missing`, the answer has a `recount`. */
export interface MarginOptions extends Options, Partial<Unexplained> {}

/** The fewest votes that would have changed the seats. Today's seats are those of `allocate`, lots included. */
export function margins(election: Election, asked: MarginOptions = {}): Margins {
  const { surplus, missing, ...rest } = { ...asked };
  const options = isFields(asked as unknown) ? rest : asked;
  const setup = setUp(election, options);
  const { rules, changes, slates } = setup;
  checkSupported(setup);
  checkBodiesAgree(rivalSetups(setup, options), (rival) => factsOf(margins(rival.election, options), election));
  const results = settledResults(election, options);
  const [today] = results;
  const votes = slates.map((slate) => slate.votes);
  const counter = new Counter(election, options);
  const lines = linesFrom(counter, votes, rules.seats);
  const lists = slates.map(({ id, candidateCount }, position) => {
    counter.expect(workInLists(slates.length, rules) / (position + 1));
    const list = { id, position, candidateCount, seats: today.seats[id] ?? 0 };
    return { ...list, gain: votesToGain(list, lines, rules), lose: votesToLose(list, lines) };
  });
  counter.expect(1);
  const preference = preferenceMargins(setup, results);
  const electorate = Electorate.of(election, options, today.seats);
  const isAsked = surplus !== undefined || missing !== undefined;
  return {
    seats: today.seats,
    lists: Object.fromEntries(lists.map(({ id, gain, lose }) => [id, { gain, lose }])),
    closest: closestTransfer(lists, lines),
    ...(preference && { preference }),
    ...(isAsked && { recount: recount(election, { surplus: surplus ?? 0, missing: missing ?? 0 }, options) }),
    ...(electorate && { electors: electorMargins(electorate) }),
    changes,
    warnings: today.warnings,
  };
}

/** Under a quota method, about so many pairs of lists take the work of one list. Other methods skip nearly all pairs. */
const PAIRS_PER_LIST: number = 50;

/** The work of the whole search, where that for the margins of one list is 1. */
function workInLists(lists: number, { method }: Rules): number {
  return lists + (method.startsWith("quota") ? lists ** 2 / PAIRS_PER_LIST : 0);
}

/** What an assumed body may not decide. The transfers follow from the same rules as these figures. */
function factsOf({ lists, closest, preference }: Margins, election: Election): Phrase[] {
  const perList = Object.entries(lists).map(([id, { gain, lose }]) =>
    inBoth((language) => {
      const what = { en: "votes to gain or lose a seat for", nl: "stemmen voor een zetel meer of minder voor" };
      return `${what[language]} ${quoted(listName(election, id, language))} = ${gain ?? "-"} / ${lose ?? "-"}`;
    }),
  );
  const [moved, needed] = [closest?.votes ?? "-", preference?.needed ?? "-"];
  return [
    ...perList,
    { en: `closest transfer = ${moved}`, nl: `kleinste verschuiving = ${moved}` },
    { en: `preference threshold = ${needed}`, nl: `voorkeurdrempel = ${needed}` },
  ];
}

function votesToGain({ position, seats, candidateCount }: ListToday, lines: Lines, rules: Rules): number | null {
  if (seats === rules.seats || (seats === candidateCount && rules.exhaustion !== "ignore")) return null;
  return fewestMoved(lines.adding(position), (after) => (after[position] ?? 0) > seats);
}

function votesToLose({ position, seats }: ListToday, lines: Lines): number | null {
  if (seats === 0) return null;
  return fewestMoved(lines.taking(position), (after) => (after[position] ?? 0) < seats);
}

/** A list as it stands today. */
interface ListToday {
  id: Id;
  position: number;
  seats: number;
  candidateCount: number;
}

/** Tries every pair, the likeliest first, each only as far as would beat the best so far. */
function closestTransfer(lists: readonly (ListToday & ListMargins)[], lines: Lines): Transfer | null {
  const [ids, today] = [lists.map(({ id }) => id), lists.map(({ seats }) => seats)];
  const changed = (after: number[]): boolean => lists.some(({ position, seats }) => after[position] !== seats);
  const nearestBy = (margin: keyof ListMargins): ListToday[] =>
    lists.toSorted((a, b) => (a[margin] ?? Number.MAX_VALUE) - (b[margin] ?? Number.MAX_VALUE));
  const [canGive, canTake] = [steadiness(lines.taking), steadiness(lines.adding)];
  const receivers = nearestBy("gain");
  let closest: Transfer | null = null;
  for (const from of nearestBy("lose")) {
    for (const to of receivers.filter((list) => list !== from)) {
      const line = lines.transferring(from.position, to.position);
      const end: number = closest ? Math.min(line.end, closest.votes - 1) : line.end;
      // A transfer lies halfway between taking twice as many from the one and adding twice as many to the other.
      if (canGive(from.position, 2 * end) && canTake(to.position, 2 * end)) continue;
      const votes = fewestMoved({ ...line, end }, changed);
      if (votes === null) continue;
      closest = { from: from.id, to: to.id, votes, ...whoMoves(ids, [today], line.at(votes).outcomes) };
    }
  }
  return closest;
}

/** Tells whether all of today's decisions stand with so many votes moved along a list's line. */
function steadiness(lineOf: (list: number) => Line): (list: number, moved: number) => boolean {
  const known = new Map<string, boolean>();
  return (list, moved) => {
    const { start, at, end } = lineOf(list);
    const key = `${list} ${moved}`;
    const steady = known.get(key) ?? (moved <= end && sameDecisions(start.decisions, at(moved).decisions));
    known.set(key, steady);
    return steady;
  };
}

const FEWEST_COUNTS_PER_LIST: number = 100;

/** The ways to move votes in one election. A list is given by its position. */
export interface Lines {
  adding(to: number): Line;
  taking(from: number): Line;
  transferring(from: number, to: number): Line;
}

function linesFrom(counter: Counter, votes: readonly number[], seats: number): Lines {
  const start = counter.decide(votes);
  // The first count already tells whether the search stands a chance, so that a hopeless one is refused at once.
  counter.foresee(votes.length * FEWEST_COUNTS_PER_LIST);
  const stride = Math.ceil(sum(votes) / seats / 2);
  const votesOf = (list: number): number => votes[list] ?? 0;
  const roomOn = (list: number): number => Number.MAX_SAFE_INTEGER - votesOf(list);
  // An election needs one vote.
  const mustKeep = votes.filter((own) => own > 0).length === 1 ? 1 : 0;
  const line = (end: number, from?: number, to?: number): Line => ({
    start,
    end,
    stride,
    at: (moved) => counter.decide(votes.map((own, list) => own + (list === to ? moved : list === from ? -moved : 0))),
  });
  return {
    adding: (to) => line(roomOn(to), undefined, to),
    taking: (from) => line(votesOf(from) - mustKeep, from),
    transferring: (from, to) => line(Math.min(votesOf(from), roomOn(to)), from, to),
  };
}

/** The elections that arise as one more vote is added, taken or transferred, again and again. */
export interface Line {
  /** The count with no vote moved, which is not what is sought. */
  start: Decided;
  at(moved: number): Decided;
  /** The most votes that can be moved. */
  end: number;
  /** How far to look first. It affects only the speed. */
  stride: number;
}

interface Point {
  moved: number;
  count: Decided;
}

/**
 * The fewest votes moved that give what is sought however the lots fall, or null. Seats are not monotone in votes, so a
 * stretch is passed over only if the decisions at both its ends are the same: then they are the same all along it.
 */
function fewestMoved(line: Line, sought: (seats: number[]) => boolean): number | null {
  const pointAt = (moved: number): Point => ({ moved, count: line.at(moved) });
  const isFound = ({ outcomes }: Decided): boolean => outcomes.length > 0 && outcomes.every(sought);

  const firstAfter = (low: Point, high: Point): number | null => {
    if (sameDecisions(low.count.decisions, high.count.decisions)) return null;
    if (high.moved === low.moved + 1) return isFound(high.count) ? high.moved : null;
    const middle = pointAt(low.moved + Math.floor((high.moved - low.moved) / 2));
    return firstAfter(low, middle) ?? firstAfter(middle, high);
  };

  let low: Point = { moved: 0, count: line.start };
  while (low.moved < line.end) {
    const high = pointAt(Math.min(line.end, 2 * low.moved + line.stride));
    const found = firstAfter(low, high);
    if (found !== null) return found;
    low = high;
  }
  return null;
}
