/* The rounding rule of each divisor method, and the claims to seats that follow from it. */

import { InputError } from "../../../model/errors.ts";
import {
  compareFractions,
  compareProducts,
  compareWholes,
  type Fraction,
  fraction,
  multiply,
  type Whole,
} from "../../../model/exact.ts";
import { pastLimit } from "../../../model/limits.ts";
import type { Share } from "../../../model/rules/types.ts";
import type { Party } from "../../mechanics/division.ts";
import { type Contest, type LastSeatOrder, METHOD_LIMITS } from "./contest.ts";

/** A divisor method is nothing but the points at which it rounds a share up to the next seat. */
export interface RoundingRule {
  /** Hill's points are square roots, so they are given squared. */
  readonly squared: boolean;
  /** About how far a point lies past the whole number below it. Only for a first guess. */
  readonly offset: number;
  /** The point between `held` seats and one more. */
  point(held: number): Point;
}

interface Point {
  numerator: Whole;
  denominator: Whole;
}

type DivisorMethod = "jefferson" | "webster" | "hill" | "dean" | "adams";

export const ROUNDING_RULES: Readonly<Record<DivisorMethod, RoundingRule>> = {
  jefferson: { squared: false, offset: 1, point: (held) => ({ numerator: held + 1, denominator: 1 }) },
  webster: { squared: false, offset: 0.5, point: (held) => ({ numerator: 2 * held + 1, denominator: 2 }) },
  hill: { squared: true, offset: 0.5, point: (held) => ({ numerator: held * (held + 1), denominator: 1 }) },
  dean: {
    squared: false,
    offset: 0.5,
    point: (held) => ({ numerator: 2 * held * (held + 1), denominator: 2 * held + 1 }),
  },
  adams: { squared: false, offset: 0, point: (held) => ({ numerator: held, denominator: 1 }) },
};

/** The rounding of a method, with its first points replaced by `divisors`. Webster's are given doubled: 1, 3, 5. */
export function roundingRuleOf(method: DivisorMethod, divisors: readonly Share[] | null, lists: number): RoundingRule {
  const own = ROUNDING_RULES[method];
  if (!divisors) return own;
  if (lists * divisors.length > METHOD_LIMITS.ownDivisors) {
    const what = { en: "lists × divisors", nl: "lijsten × delers" };
    throw pastLimit(what, METHOD_LIMITS.ownDivisors, lists * divisors.length);
  }
  const points = divisors.map(({ numerator, denominator }) => ({
    numerator: raised(numerator, own),
    denominator: multiply(raised(denominator, own), method === "webster" ? 2 : 1),
  }));
  const rounding: RoundingRule = { ...own, point: (held) => points[held] ?? own.point(held) };
  const stalls = points.findIndex(
    (point, held) => compareFractions(exact(point), exact(rounding.point(held + 1))) >= 0,
  );
  if (stalls >= 0) throw notRising(stalls + 1);
  return rounding;
}

/** A whole number as the rounding counts it: squared for Hill. */
function raised(value: Whole, { squared }: RoundingRule): Whole {
  return squared ? multiply(value, value) : value;
}

function exact({ numerator, denominator }: Point): Fraction {
  return fraction(numerator, denominator);
}

function notRising(place: number): InputError {
  return new InputError("invalid-rules", {
    place: "divisors",
    cause: {
      en: `Divisor ${place} is not below the one after it.`,
      nl: `Deler ${place} is niet kleiner dan de volgende.`,
    },
    remedy: {
      en: "Give rising divisors. The method's own follow them: Webster's are 1, 3, 5 and Jefferson's 1, 2, 3.",
      nl: "Geef stijgende delers. Daarna volgen die van de methode zelf: bij Webster 1, 3, 5 en bij Jefferson 1, 2, 3.",
    },
  });
}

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
