import type { Id } from "../election/types.ts";
import type { Count, Fraction } from "../exact.ts";
import { type Holding, holdingsAfter } from "./ledger.ts";
import type { TotalsStep } from "./seat-steps.ts";
import type { Trace } from "./types.ts";

/** What one list brought and won. */
export interface ListSeats {
  id: Id;
  /** Weighted by the vote values, if there are any. */
  votes: Count;
  /** Those of P 6 that it kept. Absent, like `residualSeats`, under a named method. */
  fullSeats?: Count;
  /** All its other seats: P 7 to P 10. */
  residualSeats?: Count;
  seats: Count;
}

/** A party gives up its residual seats before its full seats. */
function residualSeatsOf({ full, seats }: Holding): number {
  return Math.max(0, seats - full);
}

/**
 * The statute gives residual seats to a combination, not to its lists. So that the lists add up to the statute's
 * totals, each stands with the list whose own votes fall furthest short of its seats. This decides no seat.
 */
function showResidualSeats(members: Required<ListSeats>[], residualSeats: number, quota: Fraction): void {
  const shortfall = ({ fullSeats, votes }: Required<ListSeats>): bigint =>
    BigInt(fullSeats) * BigInt(quota.numerator) - BigInt(votes) * BigInt(quota.denominator);
  for (let shown = 0; shown < residualSeats; shown++) {
    const list = members.reduce((most, member) => (shortfall(member) > shortfall(most) ? member : most));
    list.fullSeats--;
    list.residualSeats++;
  }
}

/** In list order. The full and the residual seats add up to those of the house. */
export function listSeats({ steps, rules }: Pick<Trace, "steps" | "rules">): ListSeats[] {
  const { totals } = steps[0] as TotalsStep;
  const holding = holdingsAfter(steps);
  const quota = steps.find((step) => step.kind === "quota")?.quota;
  if (rules.method !== "kieswet" || !quota)
    return totals.map(({ id, votes }) => ({ id, votes, seats: holding(id).seats }));
  const lists = totals.map(({ id, votes }) => {
    const held = holding(id);
    const residualSeats = residualSeatsOf(held);
    return { id, votes, fullSeats: held.seats - residualSeats, residualSeats, seats: held.seats };
  });
  for (const step of steps) {
    if (step.kind !== "combination" || !step.counted) continue;
    const { id, members } = step.counted;
    const own = lists.filter((list) => members.includes(list.id));
    for (const list of own) [list.fullSeats, list.residualSeats] = [list.seats, 0];
    showResidualSeats(own, residualSeatsOf(holding(id)), quota);
  }
  return lists;
}
