// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP5
import {
  compareProducts,
  type Fraction,
  fraction,
  isMoreThanHalf,
  multiply,
  quotient,
  remainder,
  subtractProduct,
  type Whole,
} from "../../model/exact.ts";
import type { Contender } from "../../model/lots/lots.ts";
import type { Share } from "../../model/rules/types.ts";

/** A list or a combination, with its votes. */
interface Claimant extends Contender {
  readonly votes: Whole;
}

/** A share of all the votes, against which a rule has held the votes of a party. */
export interface Bar {
  party: Claimant;
  numerator: Whole;
  denominator: Whole;
}

/** P 5: the quota is all votes over the seats. It is never rounded: what is asked of it is answered by multiplying. */
export class Quota {
  readonly votes: Whole;
  readonly seats: number;
  /** Where it notes what is asked of it, for a search that must know on what a count rests. */
  readonly bars: Bar[] | undefined;

  constructor(votes: Whole, seats: number, bars?: Bar[]) {
    this.votes = votes;
    this.seats = seats;
    this.bars = bars;
  }

  /** How many whole times it goes into these votes. */
  timesIn(votes: Whole): number {
    return quotient(multiply(votes, this.seats), this.votes);
  }

  /** What is left of these votes after taking it off so many times: the numerator, over the seats. */
  remainderOf(votes: Whole, times: number): Whole {
    return subtractProduct(multiply(votes, this.seats), times, this.votes);
  }

  /** Whether the votes of this party come to at least this share of it, for each of so many seats. */
  isReachedBy(party: Claimant, share: Share, seats: number = 1): boolean {
    const numerator = multiply(share.numerator, seats);
    const denominator = multiply(share.denominator, this.seats);
    this.bars?.push({ party, numerator, denominator });
    return compareProducts(party.votes, denominator, this.votes, numerator) >= 0;
  }

  /** Whether this party has more than half of the votes that it divides. */
  isMajorityOf(party: Claimant): boolean {
    this.bars?.push({ party, numerator: 1, denominator: 2 });
    return isMoreThanHalf(party.votes, this.votes);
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
