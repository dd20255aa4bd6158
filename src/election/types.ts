import type { Count } from "../exact/fraction.ts";

export type Body =
  | "tweede-kamer"
  | "eerste-kamer"
  | "europees-parlement"
  | "provinciale-staten"
  | "waterschap"
  | "gemeenteraad"
  | "eilandsraad"
  | "kiescollege";

export const BODIES: readonly Body[] = [
  "tweede-kamer",
  "eerste-kamer",
  "europees-parlement",
  "provinciale-staten",
  "waterschap",
  "gemeenteraad",
  "eilandsraad",
  "kiescollege",
];

/** @minLength 1 */
export type Id = string;

/**
 * @asType integer
 * @minimum 1
 * @maximum 9007199254740991
 */
export type Positive = number;

/**
 * The votes of one election.
 * @schema election
 */
export interface Election {
  /** Absent means 1. */
  formatVersion?: 1;
  name?: string;
  body: Body;
  /**
   * Picks the law in force. Absent means the latest law.
   * @pattern ^[0-9]{4}-[0-9]{2}-[0-9]{2}$
   */
  date?: string;
  seats: Positive;
  /** In district order. */
  districts?: District[];
  /** @minItems 1 */
  lists: List[];
  /** The ids of the lists in each combination. */
  combinations?: Id[][];
  lots?: RecordedLot[];
  /** They never count for a seat; `verify` uses them to explain a mismatch. */
  blankVotes?: Count;
  invalidVotes?: Count;
}

export interface District {
  id: Id;
  name?: string;
  /** Eerste Kamer: what one vote from this province counts for (U 2, U 3). */
  voteValue?: Positive;
  /** Eerste Kamer: with `members`, gives the vote value where that is not stated. */
  population?: Positive;
  members?: Positive;
}

/** Votes as a total or per candidate. Where both are given they must agree. */
export interface Tally {
  votes?: Count;
  /** Absent means enough. */
  candidateCount?: Count;
  /** In list order. */
  candidates?: Candidate[];
}

/** A party's list, or with `districts` all its lists. */
export interface List extends Tally {
  id: Id;
  name?: string;
  districts?: DistrictList[];
}

export interface DistrictList extends Tally {
  district: Id;
  /** Lists with the same label, or with the same candidates in the same order, form a set (P 2). */
  set?: Id;
}

export interface Candidate {
  /** One person has one id, in every district. */
  id: Id;
  name?: string;
  votes: Count;
  deceased?: boolean;
}

/** The party drawn in a lot. It settles the first tie under its article in which that party takes part. */
export interface RecordedLot {
  /** Such as "P7". */
  article: Id;
  list: Id;
  district?: Id;
  candidate?: Id;
}

/**
 * The result that the central electoral committee established.
 * @schema official
 */
export interface Official {
  /** By list id. A list that is left out has no seat. */
  seats: Record<string, Count>;
  /** Candidate ids by list id. */
  elected?: Record<string, Id[]>;
  /** The members' names by list id, where a result cannot be linked to candidate ids. Shown, never checked. */
  electedNames?: Record<string, string[]>;
}

/**
 * An election with what is known about it.
 * @schema case
 */
export interface Case {
  id?: string;
  election: Election;
  official?: Official;
  source?: string;
  note?: string;
}
