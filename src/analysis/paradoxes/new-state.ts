import type { Totalled } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import { listsThat } from "./possible-seats.ts";
import type { Finding, SearchContext } from "./search.ts";

/** A list withdraws, leaving its seats to the others or taking them along, and one of the others loses a seat. */
export function* searchNewState({ today, recount }: SearchContext): Generator<Finding[]> {
  const { lists, seats } = today.election;
  for (const { id } of lists.filter(({ votes }) => votes > 0)) {
    const { least, most } = today.seatsOf(id);
    const sizes = new Set(least === most ? [seats, seats - least] : [seats]);
    for (const size of sizes) {
      const after = recount({ ...withdraw(today.election, id), seats: size });
      if (after) yield listsThat("loses", today, after).map((loser) => ({ lists: [id, loser], before: today, after }));
    }
  }
}

function withdraw(election: Totalled, list: Id): Totalled {
  const combinations = election.combinations?.map((members) => members.filter((id) => id !== list));
  return {
    ...election,
    lists: election.lists.filter(({ id }) => id !== list),
    ...(combinations && { combinations: combinations.filter((members) => members.length > 1) }),
  };
}
