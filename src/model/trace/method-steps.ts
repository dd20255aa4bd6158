import type { Id } from "../election/types.ts";
import type { Count, Figure, Fraction } from "../exact.ts";

/*
 * A named method gives "method-quotas", then any lots, then the one step of its family, then "method-seats".
 * The parties are those that take part, in list order, and are the same in each. The article is always "reform".
 */

/** The exact share of each party that has votes and is not under the threshold. */
export interface MethodQuotasStep {
  kind: "method-quotas";
  article: string;
  /** The votes of these parties over the seats. */
  quota: Fraction;
  /** A share is votes × seats over the votes of these parties. */
  parties: { id: Id; votes: Figure; share: Fraction }[];
}

/** Hamilton and Lowndes: each share is rounded down, and those with the highest figures get one seat more. */
export interface MethodRankingStep {
  kind: "method-ranking";
  article: string;
  /** Hamilton: what is left of the share. Lowndes: votes over lower quota, or null (ahead of all) where that is 0. */
  by: "remainder" | "votes-per-seat";
  parties: { id: Id; lowerQuota: Count; figure: Fraction | null }[];
  /** The winners, one seat each. */
  lists: Id[];
}

/**
 * A divisor method. A figure is a party's votes over the point at which the method rounds up to that seat (Webster:
 * half of 1, 3, 5, …). The seats are right because no figure for a next seat is above any figure for a last seat.
 */
export interface MethodDivisorStep {
  kind: "method-divisor";
  article: string;
  /** Hill: every figure, and both ends of the range, is given as its square. */
  squared: boolean;
  /** Null where there is no such seat, or where the rounding point is 0 so that the seat is certain. */
  parties: { id: Id; seats: Count; last: Fraction | null; next: Fraction | null }[];
  /** The divisors that give these seats: from the highest `next` to the lowest `last`. Null is no bound. */
  range: { from: Fraction | null; to: Fraction | null };
}

/** One seat of a quota method. A figure is votes over (seats so far + 1), or + ½ in the Webster variant. */
export interface Turn {
  winner: Id;
  figure: Fraction;
  /** The best of the others that take part. Where its figure is equal, either a lot decided or both get the seat. */
  runnerUp: { id: Id; figure: Fraction } | null;
  /** The parties that sit out, since this seat would take them past their upper quota in a house of this size. */
  excluded: Id[];
}

/** The quota methods: the house grows one seat at a time. */
export interface MethodTurnsStep {
  kind: "method-turns";
  article: string;
  turns: Turn[];
}

/** One way to round the shares. Its arrays follow the parties. */
export interface Rounding {
  seats: Count[];
  /** The highest less the lowest of (share of the seats − share of the votes). */
  shareComplaint: Fraction;
  /** The Banzhaf swings by seats, and the highest less the lowest of (power by seats − power by votes). */
  power: { swings: Count[]; complaint: Fraction } | null;
  best: boolean;
}

/** Minimax. Roundings that differ only in which of two parties with equal votes goes up count as one. */
export interface MethodMinimaxStep {
  kind: "method-minimax";
  article: string;
  /** In order of priority. */
  criteria: ("power" | "share")[];
  /** How many stay within quota and give no party fewer seats than one with fewer votes. */
  admissible: Figure;
  /** The Banzhaf swings by votes. Null, as is each `power`, where power did not have to be weighed. */
  voteSwings: Count[] | null;
  /** All admissible roundings if there are at most 12, else only the best. */
  roundings: Rounding[];
}

/** The seats that a named method gives. */
export interface MethodSeatsStep {
  kind: "method-seats";
  article: string;
  parties: { id: Id; seats: Count }[];
  /**
   * Who would give up a seat under P 9, never the party with most of the votes: those with the lowest figure for
   * their last seat (Minimax: the smallest remainder that was rounded up). Among certain seats, the fewest votes.
   */
  weakest: Id[];
}

export type MethodStep =
  MethodQuotasStep | MethodRankingStep | MethodDivisorStep | MethodTurnsStep | MethodMinimaxStep | MethodSeatsStep;
