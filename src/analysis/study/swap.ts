import { sumOf } from "../../model/exact.ts";
import { certainSeats, methodOf, type Sample } from "./sample.ts";
import type { MethodSwap } from "./types.ts";

/** The councils that the law counts by this method, counted by the other: P 8 for P 7, or P 7 for P 8. */
export function swapMethod(residualSeats: MethodSwap["residualSeats"], samples: readonly Sample[]): MethodSwap {
  const swap: MethodSwap = {
    residualSeats,
    changed: { count: 0, of: 0 },
    seatsMoved: 0,
    largestGains: 0,
    largestLoses: 0,
    tied: [],
  };
  for (const { label, election } of samples.filter((sample) => methodOf(sample) === residualSeats)) {
    const law = certainSeats(election, {});
    const other = certainSeats(election, { residualSeats: residualSeats === "averages" ? "remainders" : "averages" });
    if (!law || !other) {
      swap.tied.push(label);
      continue;
    }
    const lists = election.lists.map(({ votes }, position) => ({
      votes,
      change: (other[position] ?? 0) - (law[position] ?? 0),
    }));
    const largest = lists.reduce((a, b) => (b.votes > a.votes ? b : a));
    const moved = sumOf(lists, ({ change }) => Math.max(0, change));
    swap.changed.of++;
    if (moved > 0) swap.changed.count++;
    swap.seatsMoved += moved;
    swap.largestGains += Math.max(0, largest.change);
    swap.largestLoses += Math.max(0, -largest.change);
  }
  return swap;
}
