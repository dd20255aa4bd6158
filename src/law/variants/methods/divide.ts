import { compareProducts, figure, fraction, multiply, totalVotes } from "../../../model/exact.ts";
import type { MethodQuotasStep } from "../../../model/trace/method-steps.ts";
import type { Division, Party } from "../../mechanics/division.ts";
import type { Sitting } from "../../mechanics/sitting.ts";
import { ROUNDING_RULES, roundingRuleOf } from "./claims.ts";
import { ARTICLE, type Contest, type LastSeatOrder } from "./contest.ts";
import { divideByDivisor } from "./divisor.ts";
import { divideByMinimax } from "./minimax/minimax.ts";
import { divideByQuota } from "./quota.ts";
import { divideByHamilton, divideByLowndes } from "./ranking.ts";

/**
 * Divides the house by the named method of the rules, in place of P 6 to P 8, among the parties that have votes and
 * are not under the threshold. If there are none, the seats stay open.
 */
export function divideByMethod(house: Division, sitting: Sitting): void {
  const parties = house.parties.filter((party) => party.votes > 0 && !party.barred);
  if (parties.length === 0) return;
  const contest = { parties, votes: totalVotes(parties), seats: house.seats };

  sitting.steps?.push(describeQuotas(contest));
  const lastSeats = divide(contest, sitting);
  house.open = 0;
  house.rounds = 1;
  if (!sitting.steps && !sitting.rules.majority) return;

  const weakest = weakestOf(lastSeats, contest);
  for (const party of weakest) party.wonInRound = 1;
  sitting.steps?.push({
    kind: "method-seats",
    article: ARTICLE,
    parties: parties.map(({ id, seats }) => ({ id, seats })),
    weakest: weakest.map(({ id }) => id),
  });
}

function divide(contest: Contest, sitting: Sitting): LastSeatOrder {
  const { method, divisors } = sitting.rules;
  switch (method) {
    case "kieswet":
      throw new RangeError("The Kieswet is not a named method.");
    case "hamilton":
      return divideByHamilton(contest, sitting);
    case "lowndes":
      return divideByLowndes(contest, sitting);
    case "quota":
      return divideByQuota(contest, ROUNDING_RULES.jefferson, sitting);
    case "quota-webster":
      return divideByQuota(contest, ROUNDING_RULES.webster, sitting);
    case "minimax":
      return divideByMinimax(contest, "power", sitting);
    case "minimax-nb":
      return divideByMinimax(contest, "share", sitting);
    default:
      return divideByDivisor(contest, roundingRuleOf(method, divisors, contest.parties.length), sitting);
  }
}

function describeQuotas({ parties, votes, seats }: Contest): MethodQuotasStep {
  return {
    kind: "method-quotas",
    article: ARTICLE,
    quota: fraction(votes, seats),
    parties: parties.map((party) => ({
      id: party.id,
      votes: figure(party.votes),
      share: fraction(multiply(party.votes, seats), votes),
    })),
  };
}

/** Who gives up a seat if P 9 asks for one: never the party with more than half of the votes, which it is for. */
function weakestOf({ holders, compare }: LastSeatOrder, { parties, votes }: Contest): Party[] {
  const others = holders.filter((party) => party.seats > 0 && compareProducts(party.votes, 2, votes, 1) <= 0);
  const [lowest] = others.toSorted(compare);
  const weakest = new Set(others.filter((party) => lowest && compare(party, lowest) === 0));
  return parties.filter((party) => weakest.has(party));
}
