import type { Options } from "../../law/index.ts";
import type { Election, Id, Positive, RecordedLot } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Allocation, Warning } from "../../model/trace/types.ts";

/** How provincial results become an election of the Eerste Kamer. */
export interface SenatePlan {
  /** By the name of the province or college. They go before `populations`, and those before the published values. */
  voteValues?: Readonly<Record<string, number>>;
  populations?: Readonly<Record<string, number>>;
  /** Parties that vote for one list, each as "A,B" or "A,B=NAME". */
  merge?: readonly string[];
  /** Joint lists whose members part, each as "[PROVINCE:]LIST=A:2,B:1". */
  split?: readonly string[];
  /** Goes on although a province is missing. */
  provisional?: boolean;
  /** For a lot in a province that has no official result. */
  seed?: string;
}

/** Changed rules and recorded lots hold for the Eerste Kamer only. */
export interface SenateOptions extends SenatePlan, Options {
  lots?: RecordedLot[];
}

/** The members that one list has in one province or college. */
export interface Delegation {
  district: Id;
  /** The id and the name that the list has there. */
  list: Id;
  name: string;
  members: Count;
}

/** A list of the Eerste Kamer, and the provincial lists that are taken to vote for it. */
export interface SenateParty {
  id: Id;
  delegations: Delegation[];
}

/** Electors of one list in one province or college. */
export interface Electors {
  list: Id;
  district: Id;
  electors: Positive;
}

/** Electors who vote for another list. */
export interface Defection {
  /** How many they are, and what their votes count for. */
  electors: Positive;
  votes: Positive;
  who: Electors[];
  to: Id;
  /** The lists that have fewer seats after it, in at least one outcome. */
  losers: Id[];
  /** The lists that have more seats after it, in at least one outcome. */
  winners: Id[];
}

/** However the lots fall, `to` has more seats after it, and `from` no fewer. */
export interface Gift extends Defection {
  from: Id;
}

/** The fewest electors, of any lists, after whose change of vote today's seats are no longer a possible outcome. */
export interface ElectorMargins {
  /** Null where no number of them would do it. */
  fewest: Defection | null;
  /** The same for the electors of each province or college alone, by district id. */
  byDistrict: Record<Id, Defection | null>;
}

export interface SenateCount extends Allocation {
  /** With the votes as they would be cast, and the vote value of each district. */
  election: Election;
  parties: SenateParty[];
  /** For each two parties the smallest, fewest members first. Absent under rules for which they cannot be exact. */
  gifts?: Gift[];
}

export interface Senate extends SenateCount {
  /** What was assumed. */
  notices: (Warning & { level: "info" | "warning" })[];
}
