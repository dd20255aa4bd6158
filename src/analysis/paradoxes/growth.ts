import type { Totalled } from "../../model/election/slates.ts";
import { compareProducts } from "../../model/exact.ts";
import { matchLists } from "./match-lists.ts";
import { type Movement, movement, type PossibleSeats } from "./possible-seats.ts";

/** One party in two elections. */
export interface Growth {
  before: Totalled["lists"][number];
  after: Totalled["lists"][number];
  moves: Movement;
}

/** Every pair of parties in both elections of which the first grew by a larger factor than the second. */
export function outgrown(earlier: PossibleSeats, later: PossibleSeats): [Growth, Growth][] {
  const parties = matchLists(earlier.election.lists, later.election.lists)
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
