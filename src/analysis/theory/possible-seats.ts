import { prepare, type Totalled } from "../../law/index.ts";
import { matchLists } from "../../model/election/matching.ts";
import type { Id } from "../../model/election/types.ts";
import { compareProducts, sumOf } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { rangeOf, type SeatRange } from "../seats.ts";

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
export function movement(before: SeatRange, after: SeatRange): Movement {
  if (after.most < before.least) return "loses";
  if (after.least > before.most) return "gains";
  return before.least === before.most && after.least === after.most ? "keeps" : "by-lot";
}

/** The lists in both elections whose seats move this way. */
export function listsThat(moves: Movement, before: PossibleSeats, after: PossibleSeats): Id[] {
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
