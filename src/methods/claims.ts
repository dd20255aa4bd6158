import { type Fraction, fraction } from "../exact/fraction.ts";
import { compareProducts, compareWholes, multiply, type Whole } from "../exact/whole.ts";
import type { Party } from "../law/division.ts";
import type { Contest, Hold } from "./contest.ts";
import { raised, type Scale } from "./scales.ts";

/** The claim to one seat: votes over the point at which the scale rounds up to that seat. */
export interface Claim {
  readonly votes: Whole;
  readonly seat: number;
  /** The figure in floating point. Infinity where the point is 0, and for seat 0, which nobody can lose. */
  readonly estimate: number;
}

/** An estimate is off by a few parts in 10^16 at most, so two that differ by this factor are in the right order. */
const CLEARLY_MORE: number = 1 + 1e-12;

export function claimTo(seat: number, votes: Whole, scale: Scale): Claim {
  if (seat === 0) return { votes, seat, estimate: Number.POSITIVE_INFINITY };
  const { numerator, denominator } = scale.point(seat - 1);
  const point = Number(numerator) / Number(denominator);
  return { votes, seat, estimate: Number(votes) / (scale.squared ? Math.sqrt(point) : point) };
}

/** Exact: the estimates settle only what is not close. */
export function compareClaims(a: Claim, b: Claim, scale: Scale): number {
  if (a.estimate > b.estimate * CLEARLY_MORE) return 1;
  if (b.estimate > a.estimate * CLEARLY_MORE) return -1;
  if (isCertain(a)) return 0;
  const [above, below] = exactFigure(a, scale);
  const [otherAbove, otherBelow] = exactFigure(b, scale);
  return compareProducts(above, otherBelow, otherAbove, below);
}

export function isCertain({ estimate }: Claim): boolean {
  return estimate === Number.POSITIVE_INFINITY;
}

/** Of a claim that is not certain. */
export function figureOf(claim: Claim, scale: Scale): Fraction {
  return fraction(...exactFigure(claim, scale));
}

/** Each party holds its last seat by its claim to it; among certain seats, by its votes. */
export function holdByLastSeat({ parties }: Contest, scale: Scale): Hold {
  const last = ({ seats, votes }: Party): Claim => claimTo(seats, votes, scale);
  return {
    holders: parties,
    compare: (a, b) =>
      compareClaims(last(a), last(b), scale) || (isCertain(last(a)) ? compareWholes(a.votes, b.votes) : 0),
  };
}

function exactFigure({ votes, seat }: Claim, scale: Scale): [Whole, Whole] {
  const { numerator, denominator } = scale.point(seat - 1);
  return [multiply(raised(votes, scale), denominator), numerator];
}
