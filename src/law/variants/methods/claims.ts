import { compareProducts, compareWholes, type Fraction, fraction, multiply, type Whole } from "../../../model/exact.ts";
import type { Party } from "../../mechanics/division.ts";
import type { Contest, LastSeatOrder } from "./contest.ts";
import { type RoundingRule, raised } from "./rounding-rules.ts";

/** The claim to one seat: votes over the point at which the rounding rounds up to that seat. */
export interface Claim {
  readonly votes: Whole;
  readonly seat: number;
  /** The figure in floating point. Infinity where the point is 0, and for seat 0, which nobody can lose. */
  readonly estimate: number;
}

/** An estimate is off by a few parts in 10^16 at most, so two that differ by this factor are in the right order. */
const CLEARLY_MORE: number = 1 + 1e-12;

export function claimTo(seat: number, votes: Whole, rounding: RoundingRule): Claim {
  if (seat === 0) return { votes, seat, estimate: Number.POSITIVE_INFINITY };
  const { numerator, denominator } = rounding.point(seat - 1);
  const point = Number(numerator) / Number(denominator);
  return { votes, seat, estimate: Number(votes) / (rounding.squared ? Math.sqrt(point) : point) };
}

/** Exact: the estimates settle only what is not close. */
export function compareClaims(a: Claim, b: Claim, rounding: RoundingRule): number {
  if (a.estimate > b.estimate * CLEARLY_MORE) return 1;
  if (b.estimate > a.estimate * CLEARLY_MORE) return -1;
  if (isCertain(a)) return 0;
  const [above, below] = exactFigure(a, rounding);
  const [otherAbove, otherBelow] = exactFigure(b, rounding);
  return compareProducts(above, otherBelow, otherAbove, below);
}

export function isCertain({ estimate }: Claim): boolean {
  return estimate === Number.POSITIVE_INFINITY;
}

/** Of a claim that is not certain. */
export function figureOf(claim: Claim, rounding: RoundingRule): Fraction {
  return fraction(...exactFigure(claim, rounding));
}

/** Each party holds its last seat by its claim to it; among certain seats, by its votes. */
export function orderByLastSeat({ parties }: Contest, rounding: RoundingRule): LastSeatOrder {
  const last = ({ seats, votes }: Party): Claim => claimTo(seats, votes, rounding);
  return {
    holders: parties,
    compare: (a, b) =>
      compareClaims(last(a), last(b), rounding) || (isCertain(last(a)) ? compareWholes(a.votes, b.votes) : 0),
  };
}

function exactFigure({ votes, seat }: Claim, rounding: RoundingRule): [Whole, Whole] {
  const { numerator, denominator } = rounding.point(seat - 1);
  return [multiply(raised(votes, rounding), denominator), numerator];
}
