import type { Election, Id } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";

export const PARADOX_KINDS: readonly ParadoxKind[] = [
  "alabama",
  "population",
  "new-state",
  "quota",
  "near-quota",
  "merge",
  "split",
];

export type ParadoxKind = "alabama" | "population" | "new-state" | "quota" | "near-quota" | "merge" | "split";

/** A complete election with the seats that `allocate` gives it. If it has a tie, it records one way to settle that. */
export interface Exhibit {
  election: Election;
  seats: Record<string, Count>;
}

export interface Witness {
  /** The options for `allocate`. The number of seats is in each election. */
  rules: Reform;
  before: Exhibit;
  /** Absent for a violation of quota, which one election shows. */
  after?: Exhibit;
}

/** A paradox that holds however the lots fall. */
export interface Paradox {
  kind: ParadoxKind;
  /**
   * Ids in `before`. alabama, quota, split: the list. population: the loser and the winner. new-state: the list that
   * withdraws and the loser. near-quota: the list with too much and the list with too little. merge: the two lists.
   */
  lists: Id[];
  witness: Witness;
}

export interface ParadoxSearch {
  kind: ParadoxKind;
  /** The comparisons made. */
  tried: Count;
  found: Count;
}

/** What was searched. Nothing is claimed outside it. */
export interface ParadoxRange {
  /** alabama: every house from this size to that. */
  seats: { from: Count; to: Count };
  /** population: the votes of one list at a time, up and down by each whole percentage up to this. */
  votesPercent: Count;
  /** split: two parts, the smaller with each whole percentage up to this. */
  splitPercent: Count;
}

export interface Paradoxes {
  range: ParadoxRange;
  /** One for each kind. */
  searches: ParadoxSearch[];
  /** Of each kind the first few that were found. */
  paradoxes: Paradox[];
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
}

export interface ParadoxOptions extends Reform {
  /** How many seats fewer and more to try for the Alabama paradox. Default 10. */
  range?: number;
  /** How many paradoxes of each kind to give with a witness. Default 3. */
  examples?: number;
  /** An earlier election, to be compared with this one for the population paradox. */
  earlier?: Election;
}
