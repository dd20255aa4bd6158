import { listsThat, type PossibleSeats } from "./possible-seats.ts";
import type { Finding, SearchContext } from "./search.ts";

/** The house grows by one seat, and a list loses one. The sizes nearest to today's come first. */
export function* searchAlabama({ today, range, recount }: SearchContext): Generator<Finding[]> {
  const { from, to } = range.seats;
  const distance = (seats: number): number => Math.abs(seats + 0.5 - today.election.seats);
  const sizes = Array.from({ length: to - from }, (_, index) => to - 1 - index);
  const houseOf = (seats: number): PossibleSeats | undefined => recount({ ...today.election, seats });
  for (const seats of sizes.sort((a, b) => distance(a) - distance(b))) {
    const [before, after] = [houseOf(seats), houseOf(seats + 1)];
    if (before && after) yield listsThat("loses", before, after).map((id) => ({ lists: [id], before, after }));
  }
}
