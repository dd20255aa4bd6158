import type { Id } from "../election/types.ts";
import type { Count, Fraction } from "../exact.ts";

/** P 15: comes once, before the steps of the first list. */
export interface PreferenceThresholdStep {
  kind: "preference-threshold";
  article: string;
  /** All votes × the share's numerator, over seats × its denominator. */
  votes: Fraction;
}

/** P 15: opens the steps of each list that is ranked (P 19.5) and names its candidates. Its lots come just before. */
export interface PreferenceStep {
  kind: "preference";
  article: string;
  list: Id;
  seats: Count;
  /** The living candidates over the threshold, most votes first; equal totals in list order, those drawn first. */
  over: { id: Id; votes: Count }[];
  elected: Id[];
}

/** Under the proposal for a list vote: comes before the "preference" step, which then fills the candidate seats. */
export interface ListVoteStep {
  kind: "list-vote";
  article: string;
  list: Id;
  /** In a group: the set with most votes, whose order holds. */
  set?: Id;
  /** The first living candidate, of whose votes a share counts for the list. */
  first: { id: Id; votes: Count } | null;
  listVotes: Count;
  candidateVotes: Count;
  listSeats: Count;
  candidateSeats: Count;
  /** Those who take the list seats. */
  elected: Id[];
}

/** P 16: in a group, the set on which a candidate elected by preference takes a seat. */
export interface PlacementStep {
  kind: "placement";
  article: string;
  list: Id;
  candidate: Id;
  /** Each set that the candidate is on, with the candidate's votes there and its free seats before this step. */
  sets: { id: Id; votes: Count; free: Count }[];
  set: Id;
  /** P 16.2: the set that gives up a seat. */
  from?: Id;
}

/** P 17: a list that is one set fills its free seats, if it has any. */
export interface ListOrderStep {
  kind: "list-order";
  article: string;
  list: Id;
  elected: Id[];
}

/** P 17, P 18: one round in which the sets of a group call candidates for their free seats. */
export interface CallStep {
  kind: "call";
  article: string;
  list: Id;
  /** By set, then in list order. A candidate called by several sets is elected on one. */
  calls: { set: Id; candidate: Id; votes: Count; elected: boolean }[];
}

/** P 19: the new order of one set, without deceased candidates. */
export interface RankingStep {
  kind: "ranking";
  article: string;
  list: Id;
  /** Only in a group. */
  set?: Id;
  candidates: Id[];
}

export type CandidateStep =
  PreferenceThresholdStep | ListVoteStep | PreferenceStep | PlacementStep | ListOrderStep | CallStep | RankingStep;
