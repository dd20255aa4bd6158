import type { Count } from "../exact.ts";
import type { Phrase } from "../text/language.ts";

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
   * Present where the input named no body: those that it may be. A count on which they differ is refused.
   * Empty where no body has this size, so that only a named method can divide the seats.
   */
  possibleBodies?: Body[];
  /** For a kiescollege: which kind it is. Absent means Caribbean under 19 seats, unless the name says otherwise. */
  college?: "caribbean" | "abroad";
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
  /** For the record only: those entitled to vote, and those admitted to the vote (P 20). */
  electorate?: Count;
  admittedVoters?: Count;
  /** The official code of the municipality or other area, such as "0448". */
  regionCode?: string;
  /** Present where the votes stand for shares, as in a poll. */
  projection?: Projection;
  /** Present where the votes are only part of the count. */
  provisional?: Coverage;
  /** Present where nobody cast these votes: a what-if changed them or the lists, or they follow from provincial seats. */
  hypothetical?: "what-if" | "senate-projection";
  /** Where the votes follow from provincial seats: why some of those are not real. */
  restsOn?: ("poll" | "what-if" | "simulated-lot")[];
}

export interface Projection {
  /** The votes that stand for 100%. */
  whole: Positive;
  /** The votes that one unit of the last digit stands for: a share may be off by half of that. */
  precision: Positive;
}

export interface Coverage {
  /** The names of the municipalities, districts or provinces that were added up. */
  counted: string[];
  /** The names of those known to be missing. */
  missing?: string[];
}

export interface District {
  id: Id;
  name?: string;
  /** Eerste Kamer: what one vote from this province counts for (U 2, U 3). */
  voteValue?: Positive;
  /** Eerste Kamer: with `members`, gives the vote value where that is not stated. Tweede Kamer: for regional seats. */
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
  /** Its number on the ballot, where that is known. An id need not be that number. */
  number?: Positive;
  /** Several lists added up, such as "Overige": the votes count in the total and win no seat. */
  pooled?: boolean;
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
  /** The place of residence, for the record. */
  residence?: string;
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
  /** The members' names by list id, where not all can be linked to candidate ids. `elected` then holds those that can. */
  electedNames?: Record<string, string[]>;
  /** For each list of `elected` where the result says so: those of its members who are elected by preference votes. */
  preferred?: Record<string, Id[]>;
  /** For each list of `electedNames`: how many of its members are marked as elected by preference votes. */
  preferredCount?: Record<string, Count>;
  /** The members of whom the result does not say how they are elected: their ids, or for `electedNames` their names. */
  unranked?: Record<string, string[]>;
}

/**
 * An election with what is known about it.
 * @schema case
 */
export interface Case {
  id?: string;
  election: Election;
  official?: Official;
  evidence?: Evidence;
  /** What happened to members and candidates after the election, in order. */
  events?: SuccessionEvent[];
  source?: string;
  note?: string;
}

/**
 * What the files showed about themselves as they were read. It stays with the case, since `verify` needs it.
 * @schema evidence
 */
export interface Evidence {
  /** The number of seats is only the sum of the official seats, so it proves nothing about them. */
  seatsFromOfficial?: boolean;
  /** Nothing said which body this is, so the sizes that the law gives it prove nothing. */
  bodyAssumed?: boolean;
  /** The number of seats in a table's own total. */
  statedSeats?: Count;
  /** One for each thing that a reader checked, or could not check. */
  findings?: ReaderFinding[];
  /** Each district and municipality of a count that has them. */
  areas?: AreaStatus[];
  /** The lowest level down to which the whole count was held against its parts. */
  depth?: "whole" | "district" | "municipality" | "station";
}

/** How the own count of a district or a municipality stands to the other files. */
export interface AreaStatus {
  /** A district's number, or a municipality's code of four digits. */
  id: Id;
  name: string;
  level: "district" | "municipality";
  status: "agrees" | "differs" | "no-file";
}

export interface ReaderFinding {
  check: "files" | "sums" | "names";
  status: "passed" | "failed" | "not-checked";
  reason?: Phrase;
  /** With "failed": the files contradict each other about the result, so the verdict is a mismatch. */
  contradicts?: boolean;
  /** With "failed": the election as the disagreeing figures have it. If that gives another result, it is a mismatch. */
  otherReading?: Election;
  /** With "failed": the figures that differ decide no seat, as the electorate or the blank votes. */
  noVoteDiffers?: boolean;
}

/**
 * Something that happened to a member or a candidate after the election (chapters W and X).
 * @schema event
 */
export interface SuccessionEvent {
  event: "leaves" | "declines" | "dies" | "waives" | "withdraws-waiver" | "leave-begins" | "leave-ends";
  /** An id or a name. */
  list: Id;
  /** An id or a name. */
  candidate: Id;
  /** @pattern ^[0-9]{4}-[0-9]{2}-[0-9]{2}$ */
  date?: string;
}

/** The figures of one polling station. A figure that the count does not state is absent. */
export interface Station {
  /** Its EML id, such as "0299::SB12". */
  id: Id;
  name: string;
  valid: number;
  blank: number;
  invalid: number;
  admitted?: number;
  /** By the reason as EML words it, such as "geen verklaring" or "meegenomen stembiljetten". */
  reasons: Record<string, number>;
  /** What the municipality says that it looked into there, by the reason as EML words it. */
  investigations?: Record<string, boolean>;
  /** Only where the reader was asked for them. */
  lists?: StationList[];
}

export interface StationList {
  id: Id;
  votes: number;
  /** In the order of that list's candidates in the election. */
  candidates: ArrayLike<number>;
}
