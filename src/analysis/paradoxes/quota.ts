import { compareProducts, totalVotes } from "../../model/exact.ts";
import type { SeatRange } from "../seat-range.ts";
import type { Finding, SearchContext } from "./search.ts";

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

export function* searchQuota({ today }: SearchContext): Generator<Finding[]> {
  const { seats, lists } = today.election;
  const against = againstShare(seats, lists);
  for (const { id, votes } of lists) {
    yield breaksQuota(today.seatsOf(id), votes, against) ? [{ lists: [id], before: today }] : [];
  }
}

/** A seat passed from one list to another would bring both nearer to their shares. */
export function* searchNearQuota({ today }: SearchContext): Generator<Finding[]> {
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
