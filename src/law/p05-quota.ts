// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP5
import { type Fraction, fraction } from "../exact/fraction.ts";
import { compareProducts, multiply, quotient, remainder, subtractProduct, type Whole } from "../exact/whole.ts";
import type { Share } from "../rules/types.ts";
import type { Division } from "./division.ts";
import { type Sitting, stepOf } from "./sitting.ts";

/** P 5: the quota is all votes over the seats. It is never rounded: what is asked of it is answered by multiplying. */
export class Quota {
  readonly votes: Whole;
  readonly seats: number;

  constructor(votes: Whole, seats: number) {
    this.votes = votes;
    this.seats = seats;
  }

  /** How many whole times it goes into these votes. */
  timesIn(votes: Whole): number {
    return quotient(multiply(votes, this.seats), this.votes);
  }

  /** What is left of these votes after taking it off so many times: the numerator, over the seats. */
  remainderOf(votes: Whole, times: number): Whole {
    return subtractProduct(multiply(votes, this.seats), times, this.votes);
  }

  /** Whether these votes come to at least this share of it, for each of so many seats. */
  isReachedBy(votes: Whole, { numerator, denominator }: Share, seats: number = 1): boolean {
    return compareProducts(votes, multiply(this.seats, denominator), this.votes, multiply(numerator, seats)) >= 0;
  }

  /** The fewest whole votes that are more than this share of it, or with `inclusive` at least that. */
  fewestVotesOver({ numerator, denominator }: Share, inclusive: boolean): number {
    const [dividend, divisor] = [multiply(this.votes, numerator), multiply(this.seats, denominator)];
    return quotient(dividend, divisor) + (inclusive && remainder(dividend, divisor) === 0 ? 0 : 1);
  }

  /** This share of it, unreduced. */
  part({ numerator, denominator }: Share): Fraction {
    return fraction(multiply(this.votes, numerator), multiply(this.seats, denominator));
  }
}

export function stateQuota(division: Division, article: string, sitting: Sitting): void {
  const { votes, seats } = division.quota;
  sitting.steps?.push(stepOf({ kind: "quota", article, quota: fraction(votes, seats) }, division, sitting));
}
