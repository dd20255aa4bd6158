import { compareProducts, multiply } from "../exact/whole.ts";
import type { Rules } from "../rules/types.ts";
import type { Division, Party } from "./division.ts";
import type { Stage } from "./stage.ts";

/** P 8.3: then the highest averages, one seat each. Lists under 75% of the quota do take part. */
export const ONE_MORE_EACH: Stage = { article: "P8.3", lot: "P8", by: "average", turn: 2, needs: "votes" };

/** P 8: under 19 seats, residual seats go to the largest remainders, one each. */
export const REMAINDERS: readonly Stage[] = [
  { article: "P8.1", lot: "P8", by: "remainder", turn: 1, needs: "share-of-quota" },
  ONE_MORE_EACH,
  // The statute stops here. Seats that are still left go by averages without limit.
  { article: "P8.3", lot: "P8", by: "average", turn: 0, needs: "votes" },
];

export function compareRemainders(a: Party, b: Party): number {
  return compareProducts(a.remainder, 1, b.remainder, 1);
}

/** P 8.2: a list under 75% of the quota does not compete with its remainder. */
export function isUnderRemainderThreshold(party: Party, house: Division, { remainderThreshold }: Rules): boolean {
  if (!remainderThreshold) return false;
  const { numerator, denominator } = remainderThreshold;
  return compareProducts(party.votes, multiply(house.seats, denominator), house.totalVotes, numerator) < 0;
}
