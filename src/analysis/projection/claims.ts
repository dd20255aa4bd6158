/*
 * Once the total is fixed, so is the quota. A list's claim to its nth seat then depends on its own votes alone and rises
 * with them, and P 6 to P 9 give the seats to the strongest claims. That restates them, since no count can try
 * every share. A brute force holds it equal to the engine under every set of rules.
 */

import { hasEnoughSeats } from "../../law/index.ts";
import { compareProducts, multiply, quotient, subtractProduct, type Whole } from "../../model/exact.ts";
import type { Rules, Share } from "../../model/rules/types.ts";

/** An earlier stage goes first, and within a stage the higher `figure / per`. */
export interface Claim {
  stage: number;
  figure: Whole;
  per: number;
}

/** Undefined where a list with these votes cannot get that seat at all. */
export type ClaimOf = (votes: number, seat: number) => Claim | undefined;

const CERTAIN: Claim = { stage: 0, figure: 0, per: 1 };

export function claimsUnder(rules: Rules, total: number): ClaimOf {
  const { seats, threshold, remainderThreshold } = rules;
  const reaches = (votes: number, share: Share, parts: number): boolean =>
    compareProducts(votes, multiply(parts, share.denominator), total, share.numerator) >= 0;
  return (votes, seat) => {
    const admitted = votes > 0 && (!threshold || reaches(votes, threshold.share, threshold.of === "quota" ? seats : 1));
    const full = admitted ? quotient(multiply(votes, seats), total) : 0;
    const byMajority = rules.majority && 2 * votes > total && !hasEnoughSeats(full, rules);
    if (seat <= full + Number(byMajority)) return CERTAIN;
    if (!admitted) return undefined;
    const byAverage: Claim = { stage: 3, figure: votes, per: seat };
    if (rules.residualSeats === "averages") return byAverage;
    const remainders = Number(!remainderThreshold || reaches(votes, remainderThreshold, seats));
    if (seat === full + remainders) {
      return { stage: 1, figure: subtractProduct(multiply(votes, seats), full, total), per: 1 };
    }
    return seat === full + remainders + 1 ? { ...byAverage, stage: 2 } : byAverage;
  };
}

/** Positive where the first is the stronger, and zero where a lot would decide. */
export function compareClaims(a: Claim, b: Claim): number {
  return b.stage - a.stage || compareProducts(a.figure, b.per, b.figure, a.per);
}
