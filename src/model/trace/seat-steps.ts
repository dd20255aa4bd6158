import type { Id } from "../election/types.ts";
import type { Count, Figure, Fraction } from "../exact.ts";
import type { Threshold } from "../rules/types.ts";
import type { MethodStep } from "./method-steps.ts";

/** Inside a combination the parties are its lists. Inside a group they are its sets, named by their first district. */
export type Scope = { combination: Id } | { group: Id };

export interface DivisionStep {
  /** Such as "P7.1"; "reform" for a rule that the law does not have, and "reconstruction" for one of 1918 to 1933. */
  article: string;
  /** Absent for the house, where the parties are lists and combinations. */
  within?: Scope;
}

export interface SetTotal {
  /** The first of its districts. */
  id: Id;
  districts: Id[];
  votes: Count;
  candidates: Count | null;
}

export interface ListTotal {
  id: Id;
  /** Weighted by the vote values, if there are any. */
  votes: Count;
  /** Living candidates, each counted once. Null means enough. */
  candidates: Count | null;
  /** Several lists added up: the votes count in the quota, and win nothing. */
  pooled?: true;
  /** In district order. Only for a list that is given per district. Several sets make a group. */
  sets?: SetTotal[];
}

/** P 2, P 3: what each list brings. Always the first step. */
export interface TotalsStep {
  kind: "totals";
  article: string;
  totals: ListTotal[];
}

/** P 4.2: the house divided without combinations and without lots. */
export interface TrialStep {
  kind: "trial";
  article: string;
  steps: SeatStep[];
  seats: { id: Id; seats: Count }[];
}

/** P 4: one for each combination of the election, after the trial. */
export interface CombinationStep {
  kind: "combination";
  article: string;
  /** As declared. */
  members: Id[];
  /** The members without a seat in the trial. */
  dropped: Id[];
  /** What counts as one list, in the place of its first member. Null if fewer than two members are left. */
  counted: { id: Id; members: Id[]; votes: Figure } | null;
}

/** P 5, P 11.2, P 12.2: opens a division, with its votes over its seats. */
export interface QuotaStep extends DivisionStep {
  kind: "quota";
  quota: Fraction;
}

/** P 7.2, or a reform. Follows the quota of the house whenever the rules have a threshold. */
export interface ThresholdStep extends DivisionStep {
  kind: "threshold";
  threshold: Threshold;
  /** The votes needed: votes × numerator over (seats ×) denominator. */
  votes: Fraction;
  /** The parties under it, which get no seat of any kind. */
  below: Id[];
}

/** P 6, P 11.4, P 12.4. */
export interface FullSeatsStep extends DivisionStep {
  kind: "full-seats";
  parties: { id: Id; votes: Figure; seats: Count }[];
  remaining: Count;
}

/** Why a party sits out a round. Where several hold, the first of these is given. */
export type Exclusion = "no-votes" | "pooled" | "threshold" | "no-candidates" | "remainder-threshold" | "had-turn";

/** P 7, P 8, P 11.5, P 12.5, P 13.2: one round. Every party is in `figures` or in `excluded`. */
export interface ResidualSeatStep extends DivisionStep {
  kind: "residual-seat";
  /** The number of the round's first seat: 1 more than all winners of this division's earlier rounds. */
  seat: Count;
  /** A remainder is (votes × seats − full seats × total) over seats; an average is votes over (seats so far + 1). */
  by: "remainder" | "average";
  /** From 1918 to 1933, where no article tells the stages apart. */
  stage?: 1 | 2 | 3;
  figures: { id: Id; figure: Fraction }[];
  excluded: { id: Id; reason: Exclusion; article: string }[];
  /** The winners, one seat each. */
  lists: Id[];
}

/** P 14: one draw. It comes just before the step that it decides; several seats take several draws. */
export interface LotStep extends DivisionStep {
  kind: "lot";
  /** For a lot among candidates (P 15): their list. */
  list?: Id;
  /** The tied parties that have not been drawn yet. */
  among: Id[];
  drawn: Id;
  /** "indifferent": nobody drew, since every way for the lots to fall gives this result; the first was taken. */
  source: "recorded" | "simulated" | "indifferent";
}

/** P 9. */
export interface MajorityStep extends DivisionStep {
  kind: "majority";
  to: Id;
  votes: Figure;
  /** The seats that it had before. */
  seats: Count;
  /** Null if the seat was still open, or in a trial where a lot would be needed. */
  from: Id | null;
}

/** P 10, P 13.1: a party is cut back. From here on, parties without a candidate left sit out. */
export interface ExhaustedStep extends DivisionStep {
  kind: "exhausted";
  party: Id;
  /** The seats that it keeps. */
  keeps: Count;
  surplus: Count;
}

/** Closes the division of the house if seats are left that nobody can take. */
export interface VacantStep extends DivisionStep {
  kind: "vacant";
  seats: Count;
}

export type SeatStep =
  | QuotaStep
  | ThresholdStep
  | FullSeatsStep
  | ResidualSeatStep
  | LotStep
  | MajorityStep
  | ExhaustedStep
  | VacantStep
  | MethodStep;
