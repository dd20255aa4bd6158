/* One search for each paradox. Each counts its elections by the law itself, so none restates a rule. */

import { addVotes, prepare, type Totalled } from "../../law/index.ts";
import { matchLists, newLists } from "../../model/election/matching.ts";
import type { Id } from "../../model/election/types.ts";
import { type Count, compareProducts, multiply, quotient, sumOf, totalVotes } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { rangeOf, type SeatRange } from "../seats.ts";
import { mergeLists, replaceLists, splitList } from "../simulate/what-if.ts";

/** An election with every result that its lots allow. */
export interface PossibleSeats {
  readonly election: Totalled;
  /** Seats in list order. */
  readonly outcomes: readonly number[][];
  seatsOf(...lists: Id[]): SeatRange;
}

export function countEveryWay(election: Totalled, rules: Reform): PossibleSeats {
  const outcomes = prepare(election, rules).possibleSeats(election.lists.map(({ votes }) => votes));
  const positions = new Map(election.lists.map(({ id }, position) => [id, position]));
  const seatsOf = (...lists: Id[]): SeatRange =>
    rangeOf(outcomes.map((seats) => sumOf(lists, (id) => seats[positions.get(id) ?? -1] ?? 0)));
  return { election, outcomes, seatsOf };
}

export type Movement = "loses" | "keeps" | "gains" | "by-lot";

/** A tie is no paradox: a list loses only if its best result after is below its worst before. */
function movement(before: SeatRange, after: SeatRange): Movement {
  if (after.most < before.least) return "loses";
  if (after.least > before.most) return "gains";
  return before.least === before.most && after.least === after.most ? "keeps" : "by-lot";
}

/** The lists in both elections whose seats move this way. */
function listsThat(moves: Movement, before: PossibleSeats, after: PossibleSeats): Id[] {
  const earlier = new Set(before.election.lists.map(({ id }) => id));
  return after.election.lists
    .map(({ id }) => id)
    .filter((id) => earlier.has(id) && movement(before.seatsOf(id), after.seatsOf(id)) === moves);
}

/** One party in two elections. */
export interface Growth {
  before: Totalled["lists"][number];
  after: Totalled["lists"][number];
  moves: Movement;
}

/** Every pair of parties in both elections of which the first grew by a larger factor than the second. */
export function outgrown(earlier: PossibleSeats, later: PossibleSeats): [Growth, Growth][] {
  const parties = matchLists(earlier.election, later.election)
    .filter(([before]) => before.votes > 0)
    .map(([before, after]) => ({
      before,
      after,
      moves: movement(earlier.seatsOf(before.id), later.seatsOf(after.id)),
    }));
  return parties.flatMap((faster) =>
    parties
      .filter(
        ({ before, after }) => compareProducts(faster.after.votes, before.votes, after.votes, faster.before.votes) > 0,
      )
      .map((slower): [Growth, Growth] => [faster, slower]),
  );
}

export type ParadoxKind = "alabama" | "population" | "new-state" | "quota" | "near-quota" | "merge" | "split";

/** Each yields once for every comparison that it makes, with what that shows. */
export const SEARCHES: Readonly<Record<ParadoxKind, (context: SearchContext) => Iterable<Finding[]>>> = {
  alabama: searchAlabama,
  population: searchPopulation,
  "new-state": searchNewState,
  quota: searchQuota,
  "near-quota": searchNearQuota,
  merge: searchMerge,
  split: searchSplit,
};

export const PARADOX_KINDS: readonly ParadoxKind[] = Object.keys(SEARCHES) as ParadoxKind[];

/** What was searched. Nothing is claimed outside it. */
export interface ParadoxRange {
  /** alabama: every house from this size to that. */
  seats: { from: Count; to: Count };
  /** population: the votes of one list at a time, up and down by each whole percentage up to this. */
  votesPercent: Count;
  /** split: two parts, the smaller with each whole percentage up to this. */
  splitPercent: Count;
}

/** The election under study, and the means to try others like it. */
export interface SearchContext {
  readonly today: PossibleSeats;
  readonly earlier: PossibleSeats | undefined;
  readonly range: ParadoxRange;
  /** Undefined where the rules give that election no result. */
  recount(election: Totalled): PossibleSeats | undefined;
}

/** A paradox, before its witness is drawn up. */
interface Finding {
  lists: Id[];
  before: PossibleSeats;
  after?: PossibleSeats;
}

/** The house grows by one seat, and a list loses one. The sizes nearest to today's come first. */
function* searchAlabama({ today, range, recount }: SearchContext): Generator<Finding[]> {
  const { from, to } = range.seats;
  const distance = (seats: number): number => Math.abs(seats + 0.5 - today.election.seats);
  const sizes = Array.from({ length: to - from }, (_, index) => to - 1 - index);
  const houseOf = (seats: number): PossibleSeats | undefined => recount({ ...today.election, seats });
  for (const seats of sizes.sort((a, b) => distance(a) - distance(b))) {
    const [before, after] = [houseOf(seats), houseOf(seats + 1)];
    if (before && after) yield listsThat("loses", before, after).map((id) => ({ lists: [id], before, after }));
  }
}

/** A list grows faster than another, and yet loses a seat while the other gains one. */
function* searchPopulation(context: SearchContext): Generator<Finding[]> {
  const { today, earlier } = context;
  if (earlier) {
    yield outgrown(earlier, today)
      .filter(([faster, slower]) => faster.moves === "loses" && slower.moves === "gains")
      .map((pair) => ({ lists: pair.map(({ before }) => before.id), before: earlier, after: today }));
  }
  yield* searchNearby(context);
}

/**
 * Changes the votes of a third list until a seat passes between two others, then gives the loser one vote more: it has
 * grown and the winner has not. Each pair is reported once, with the smallest change.
 */
function* searchNearby({ today, range, recount }: SearchContext): Generator<Finding[]> {
  const reported = new Set<string>();
  for (const { third, added } of changes(today.election, range.votesPercent)) {
    const shifted = recount(addVotes(today.election, third, added));
    if (!shifted) continue;
    const findings: Finding[] = [];
    const others = (moves: Movement): Id[] => listsThat(moves, today, shifted).filter((id) => id !== third);
    for (const loser of others("gains").length > 0 ? others("loses") : []) {
      const after = recount(addVotes(shifted.election, loser, 1));
      if (!after || !listsThat("loses", today, after).includes(loser)) continue;
      for (const winner of listsThat("gains", today, after)) {
        const key = JSON.stringify([loser, winner]);
        if (winner === third || reported.has(key)) continue;
        reported.add(key);
        findings.push({ lists: [loser, winner], before: today, after });
      }
    }
    yield findings;
  }
}

function* changes({ lists }: Totalled, widest: number): Generator<{ third: Id; added: number }> {
  for (let percent = 1; percent <= widest; percent++) {
    for (const { id, votes } of lists) {
      const added = quotient(multiply(votes, percent), 100);
      if (added === quotient(multiply(votes, percent - 1), 100)) continue;
      yield { third: id, added };
      yield { third: id, added: -added };
    }
  }
}

/** A list withdraws, leaving its seats to the others or taking them along, and one of the others loses a seat. */
function* searchNewState({ today, recount }: SearchContext): Generator<Finding[]> {
  const { lists, seats } = today.election;
  for (const { id } of lists.filter(({ votes }) => votes > 0)) {
    const { least, most } = today.seatsOf(id);
    const sizes = new Set(least === most ? [seats, seats - least] : [seats]);
    for (const size of sizes) {
      const after = recount({ ...replaceLists(today.election, new Map([[id, []]])), seats: size });
      if (after) yield listsThat("loses", today, after).map((loser) => ({ lists: [id, loser], before: today, after }));
    }
  }
}

/** Negative, zero or positive as `seats` (whole or half) is less than, equal to or more than the share for `votes`. */
type AgainstShare = (seats: number, votes: number) => number;

/** The exact shares of these lists in a house of this size. */
export function againstShare(house: number, lists: readonly { votes: number }[]): AgainstShare {
  const total = totalVotes(lists);
  return (seats, votes) => (seats < 0 ? -1 : compareProducts(2 * seats, total, votes, 2 * house));
}

/** More than the share rounded up, or less than the share rounded down. */
export function breaksQuota({ least, most }: SeatRange, votes: number, against: AgainstShare): boolean {
  return against(least - 1, votes) >= 0 || against(most + 1, votes) <= 0;
}

function* searchQuota({ today }: SearchContext): Generator<Finding[]> {
  const { seats, lists } = today.election;
  const against = againstShare(seats, lists);
  for (const { id, votes } of lists) {
    yield breaksQuota(today.seatsOf(id), votes, against) ? [{ lists: [id], before: today }] : [];
  }
}

/** A seat passed from one list to another would bring both nearer to their shares. */
function* searchNearQuota({ today }: SearchContext): Generator<Finding[]> {
  const { seats, lists } = today.election;
  const against = againstShare(seats, lists);
  for (const giver of lists) {
    const over = against(today.seatsOf(giver.id).least - 0.5, giver.votes) > 0;
    for (const taker of lists.filter((list) => list !== giver)) {
      const found = over && against(today.seatsOf(taker.id).most + 0.5, taker.votes) < 0;
      yield found ? [{ lists: [giver.id, taker.id], before: today }] : [];
    }
  }
}

/** Two lists get more seats as one than apart. */
function* searchMerge({ today, recount }: SearchContext): Generator<Finding[]> {
  const ids = today.election.lists.filter(({ votes }) => votes > 0).map(({ id }) => id);
  for (const [index, first] of ids.entries()) {
    for (const second of ids.slice(index + 1)) {
      const after = recount(mergeLists(today.election, [first, second]));
      if (after) yield gains([first, second], today, after);
    }
  }
}

/** A list gets more seats in two parts than whole. Each list is reported once, with the most even split that does it. */
function* searchSplit({ today, range, recount }: SearchContext): Generator<Finding[]> {
  for (const { id, votes, candidateCount } of today.election.lists) {
    // The parts have enough candidates, which would be the whole gain of a list that ran out of them.
    if (votes < 2 || today.seatsOf(id).most === candidateCount) continue;
    for (let percent = range.splitPercent; percent > 0; percent--) {
      const after = recount(splitList(today.election, id, [100 - percent, percent]));
      if (!after) continue;
      const findings = gains([id], today, after);
      yield findings;
      if (findings.length > 0) break;
    }
  }
}

function gains(lists: Id[], before: PossibleSeats, after: PossibleSeats): Finding[] {
  const successors = newLists(before.election, after.election).map(({ id }) => id);
  return movement(before.seatsOf(...lists), after.seatsOf(...successors)) === "gains" ? [{ lists, before, after }] : [];
}
