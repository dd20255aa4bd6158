import type { Id } from "../../model/election/types.ts";
import { mergeLists, newLists, splitList } from "../simulate/what-if.ts";
import { movement, type PossibleSeats } from "./possible-seats.ts";
import type { Finding, SearchContext } from "./search.ts";

/** Two lists get more seats as one than apart. */
export function* searchMerge({ today, recount }: SearchContext): Generator<Finding[]> {
  const ids = today.election.lists.filter(({ votes }) => votes > 0).map(({ id }) => id);
  for (const [index, first] of ids.entries()) {
    for (const second of ids.slice(index + 1)) {
      const after = recount(mergeLists(today.election, [first, second]));
      if (after) yield gains([first, second], today, after);
    }
  }
}

/** A list gets more seats in two parts than whole. Each list is reported once, with the most even split that does it. */
export function* searchSplit({ today, range, recount }: SearchContext): Generator<Finding[]> {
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
