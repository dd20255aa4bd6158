import type { Whole } from "../../../../model/exact.ts";
import { bigSum, compareFractions, compareWholes, type Fraction, fraction, sum } from "../../../../model/exact.ts";

/**
 * What the voters gave each party, in votes or in power. A party's bonus is its share of what the house gives less its
 * share of this, and a complaint is the difference between two bonuses.
 */
export interface FairShares {
  readonly amounts: readonly bigint[];
  readonly total: bigint;
  /** In floating point. */
  readonly shares: readonly number[];
}

/** What one rounding gives each party, in seats or in power. */
export interface Given {
  readonly amounts: readonly number[];
  readonly due: FairShares;
  /** The largest complaint, in floating point. */
  readonly estimate: number;
}

/** Shares lie between 0 and 1, so an estimate is off by about 10^-15 at most. */
const CLEARLY_APART: number = 1e-12;

export function fairSharesFrom(values: readonly Whole[]): FairShares {
  const amounts = values.map(BigInt);
  const total = bigSum(amounts);
  return { amounts, total, shares: amounts.map((amount) => Number(amount) / Number(total)) };
}

export function give(amounts: readonly number[], due: FairShares): Given {
  const total = sum(amounts);
  let [lowest, highest] = [1, -1];
  for (let place = 0; place < amounts.length; place++) {
    const bonus = (amounts[place] ?? 0) / total - (due.shares[place] ?? 0);
    lowest = Math.min(lowest, bonus);
    highest = Math.max(highest, bonus);
  }
  return { amounts, due, estimate: highest - lowest };
}

/** Negative if `a` has the smaller complaints, compared exactly from the largest down. */
export function compareComplaints(a: Given, b: Given): number {
  if (Math.abs(a.estimate - b.estimate) > CLEARLY_APART) return a.estimate - b.estimate;
  if (a.amounts.every((amount, place) => amount === b.amounts[place])) return 0;
  const others = complaints(b);
  for (const [rank, complaint] of complaints(a).entries()) {
    const order = compareFractions(complaint, others[rank] ?? complaint);
    if (order !== 0) return order;
  }
  return 0;
}

export function largestComplaint(given: Given): Fraction {
  const ranked = bonuses(given);
  return fraction((ranked[0] ?? 0n) - (ranked.at(-1) ?? 0n), denominator(given));
}

/** Of every pair of parties, from the largest down. */
function complaints(given: Given): Fraction[] {
  const [ranked, below] = [bonuses(given), denominator(given)];
  return ranked
    .flatMap((bonus, rank) => ranked.slice(rank + 1).map((lower) => bonus - lower))
    .sort(falling)
    .map((complaint) => fraction(complaint, below));
}

/** Their numerators, from the highest down. */
function bonuses({ amounts, due }: Given): bigint[] {
  const total = BigInt(sum(amounts));
  return amounts.map((amount, place) => BigInt(amount) * due.total - (due.amounts[place] ?? 0n) * total).sort(falling);
}

function denominator({ amounts, due }: Given): bigint {
  return BigInt(sum(amounts)) * due.total;
}

function falling(a: bigint, b: bigint): number {
  return compareWholes(b, a);
}
