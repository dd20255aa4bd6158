import type { Election, Id, RecordedLot } from "../election/types.ts";
import type { Count } from "../exact.ts";
import type { Rules } from "../rules/types.ts";
import type { CandidateStep } from "./candidate-steps.ts";
import type { CombinationStep, LotStep, SeatStep, TotalsStep, TrialStep } from "./seat-steps.ts";

export type Step = TotalsStep | TrialStep | CombinationStep | SeatStep | CandidateStep;

/** A lot that was drawn, in the form in which an election records one. */
export interface DrawnLot extends RecordedLot {
  source: LotStep["source"];
}

/** Something that the reader of a result should know, as data. */
export type Caveat =
  | { code: "unsettled-majority-and-exhaustion" }
  | { code: "unsettled-list-without-votes"; list: Id }
  | { code: "unsettled-lot-after-exhaustion" }
  | { code: "unsettled-majority-and-exhaustion-in-trial" }
  | { code: "unsettled-ranking-in-group"; list: Id }
  | { code: "unsettled-ranking-in-college"; list: Id }
  | { code: "unsettled-exhaustion-after-lapse"; list: Id }
  | { code: "reconstruction" }
  | { code: "no-text-for-date" }
  | { code: "list-vote-assumptions" }
  | { code: "unused-lot"; lot: RecordedLot }
  | { code: "simulated-lot" }
  | { code: "indifferent-lot" }
  | { code: "candidates-not-covered" }
  | { code: "candidates-incomplete"; list: Id }
  // Only in stored traces: votes without their values are refused.
  | { code: "no-vote-values" }
  | { code: "unknown-field"; field: string };

/**
 * All that is needed to redo a count by hand.
 * @schema trace
 */
export interface Trace {
  formatVersion: 1;
  election: Election;
  rules: Rules;
  /** The rules that differ from the law for this body, date and number of seats, in the order of `rules`. */
  changes: (keyof Rules)[];
  /** The seed, if a lot was simulated. */
  seed?: string;
  /** One for each step of kind "lot". */
  lots: DrawnLot[];
  steps: Step[];
  caveats: Caveat[];
}

export interface Warning {
  code: string;
  message: string;
}

/** One lawful result. */
export interface Result {
  /** By list id, for every list. */
  seats: Record<string, Count>;
  vacant: Count;
  /** For each group with seats: its seats by set, as P 12 and P 13 leave them. */
  groupSeats?: Record<string, Record<string, Count>>;
  /** For each list with seats and candidates: its members, in order of election. */
  elected?: Record<string, Id[]>;
  /** For each such group: the set on which each member is elected. */
  electedIn?: Record<string, Record<string, Id>>;
  /** For each list that is one set, and is ranked (P 19.5): its new order. */
  ranking?: Record<string, Id[]>;
  /** The same for each set of a group, by its first district. Left out of an outcome that leaves it to a lot. */
  setRanking?: Record<string, Record<string, Id[]>>;
  warnings: Warning[];
}

/** A result with its proof. */
export interface Allocation extends Result {
  /** With `elected`: the members whom list order alone would not have elected, for each list that has any. */
  outOfOrder?: Record<string, Id[]>;
  /** For the same lists: the candidates whom list order alone would have elected instead. */
  displaced?: Record<string, Id[]>;
  trace: Trace;
}

export interface Outcome extends Result {
  /** A reduced fraction: "1/3", or "1". */
  probability: string;
}
