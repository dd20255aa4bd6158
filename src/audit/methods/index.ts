import type { Method } from "../../model/rules/types.ts";
import type { Seat } from "../contest.ts";
import type { Party } from "../division.ts";
import { extremes, ids, ratio, totalVotes } from "../exact.ts";
import type { AuditState } from "../state.ts";
import { checkDivisors } from "./divisor.ts";
import { checkTurns } from "./quota.ts";
import { checkMinimax, checkRanking } from "./rounding.ts";

/** Each leaves the parties with their seats, and returns the last seat of all that could give one up under P 9. */
const CHECKS: Readonly<Record<Exclude<Method, "kieswet">, (state: AuditState, parties: Party[]) => Seat[]>> = {
  hamilton: checkRanking,
  lowndes: checkRanking,
  jefferson: checkDivisors,
  webster: checkDivisors,
  hill: checkDivisors,
  dean: checkDivisors,
  adams: checkDivisors,
  quota: checkTurns,
  "quota-webster": checkTurns,
  minimax: checkMinimax,
  "minimax-nb": checkMinimax,
};

/** The seats of a named method. Returns who would give up a seat under P 9. */
export function checkMethod(state: AuditState, method: keyof typeof CHECKS, house: Party[]): Party[] {
  const { steps, rules } = state;
  const parties = house.filter(({ votes, barredBy, pooled }) => votes > 0n && !barredBy && !pooled);
  if (parties.length === 0) return [];
  const total = totalVotes(parties);
  const shares = parties.map(({ id, votes }) => ({ id, votes, share: ratio(votes * BigInt(rules.seats), total) }));
  steps.take({ kind: "method-quotas", article: "reform", quota: ratio(total, rules.seats), parties: shares });
  const lastSeats = CHECKS[method](state, parties).filter(({ party }) => 2n * party.votes <= total);
  const losers = new Set(ids(extremes(lastSeats, -1)));
  const weakest = parties.filter(({ id }) => losers.has(id));
  const seats = parties.map(({ id, seats }) => ({ id, seats }));
  steps.take({ kind: "method-seats", article: "reform", parties: seats, weakest: ids(weakest) });
  return weakest;
}
