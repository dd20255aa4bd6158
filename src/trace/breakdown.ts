import type { Id } from "../election/types.ts";
import { totalVotes } from "../exact/sum.ts";
import { multiply, quotient } from "../exact/whole.ts";
import type { TotalsStep } from "./seat-steps.ts";
import type { Allocation } from "./types.ts";

export interface ListSeats {
  id: Id;
  votes: number;
  /** The seats that its own votes pay for at the quota of the house. */
  full: number;
  /** All its other seats, whether won in the house or inside a combination. */
  residual: number;
  seats: number;
}

/** In list order. */
export function seatBreakdown({ seats, trace }: Pick<Allocation, "seats" | "trace">): ListSeats[] {
  const { totals } = trace.steps[0] as TotalsStep;
  const total = totalVotes(totals);
  return totals.map(({ id, votes }) => {
    const won = seats[id] as number;
    const full = Math.min(won, quotient(multiply(votes, trace.rules.seats), total));
    return { id, votes, full, residual: won - full, seats: won };
  });
}
