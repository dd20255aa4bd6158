import type { Rules } from "../../model/rules/types.ts";
import { checkContest, type Seat, seatOf } from "../contest.ts";
import type { Party } from "../division.ts";
import { extremes, type Ratio, ratio } from "../exact.ts";
import { drawnInVain } from "../faults.ts";
import type { AuditState } from "../state.ts";
import { adoptSeats, checkHouseIsFull, written } from "./claims.ts";

/** The point at which a method rounds up to the nth seat. Hill's is given as its square. */
function roundingPoint({ method, divisors }: Rules, seat: number): Ratio {
  const [n, custom] = [BigInt(seat), divisors?.[seat - 1]];
  if (custom) {
    const { numerator, denominator } = ratio(custom.numerator, custom.denominator);
    if (method === "hill") return ratio(numerator ** 2n, denominator ** 2n);
    return ratio(numerator, method === "webster" ? 2n * denominator : denominator);
  }
  if (method === "webster") return ratio(2n * n - 1n, 2);
  if (method === "hill") return ratio(n * (n - 1n), 1);
  if (method === "dean") return ratio(2n * n * (n - 1n), 2n * n - 1n);
  return ratio(method === "adams" ? n - 1n : n, 1);
}

/** A divisor method: no figure for a next seat is above any figure for a last seat. */
export function checkDivisors(state: AuditState, parties: Party[]): Seat[] {
  const { rules, steps } = state;
  const expected = { kind: "method-divisor", article: "reform", squared: rules.method === "hill" };
  const { claim, refute } = steps.announced(expected);
  adoptSeats(parties, claim.parties);
  checkHouseIsFull(parties, rules.seats, refute);
  const seat = (party: Party, n: number): Seat => {
    const point = roundingPoint(rules, n);
    return seatOf(party, ratio(party.votes ** (expected.squared ? 2n : 1n) * point.denominator, point.numerator));
  };
  const pairs = parties.map((party) => ({
    party,
    last: party.seats > 0 ? seat(party, party.seats) : undefined,
    next: seat(party, party.seats + 1),
  }));
  const [lasts, nexts] = [pairs.flatMap(({ last }) => last ?? []), pairs.map(({ next }) => next)];
  const rivals = pairs.flatMap(({ last, next }) => (last ? [last, next] : next));
  const tie = { article: "reform" };
  const proved = checkContest(state, { rivals, claimed: new Set(lasts), room: lasts.length, tie, refute });
  for (const next of nexts) if (proved.has(next)) refute(drawnInVain(next.id));
  steps.take({
    ...expected,
    parties: pairs.map(({ party: { id, seats }, last, next }) => ({
      id,
      seats,
      last: written(last),
      next: written(next),
    })),
    range: { from: written(extremes(nexts, 1).at(-1)), to: written(extremes(lasts, -1)[0]) },
  });
  return lasts;
}
