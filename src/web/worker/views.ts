/* What the workers hand to the page: the library's answers, arranged as they are shown. */
import type { ListMargins } from "../../analysis/margins/types.ts";
import type { Case, Election, Id, RecordedLot } from "../../election/types.ts";
import type { Fraction } from "../../exact/fraction.ts";
import type { FileUsed, Notice } from "../../formats/source.ts";
import type { Reform } from "../../rules/types.ts";
import type { Phrase } from "../../text/language.ts";

export interface Verdict {
  tone: "good" | "bad" | "open" | "plain" | "what-if";
  headline: Phrase;
  /** What a reader must know before believing it. */
  warnings?: Phrase[];
  details: Phrase[];
  /** What might explain a mismatch. */
  hints?: Phrase[];
}

/** An election and the rules to count it by. */
export interface Question {
  election: Election;
  reform: Reform;
}

/** The two differ while a lot is open. */
export interface SeatRange {
  least: number;
  most: number;
}

/** How a list is told from the others: by a number and a colour. */
export interface Party {
  id: Id;
  name: Phrase | string;
  mark: string;
  /** Before any what-if. */
  realVotes: number;
  /** Its place by real votes, from 0. It picks the colour. */
  rank: number;
}

export interface ListRow extends Party {
  votes: number;
  seats: SeatRange;
  /** How many of its certain seats are residual. Absent under a named method, which has none. */
  residual?: number;
  /** Only where the official seats differ for some list. */
  official?: number;
  /** Only in a what-if: its seats under the law, with the real votes. */
  byLaw?: SeatRange;
}

export interface Contender {
  id: Id;
  name: Phrase | string;
  /** Absent for a combination. */
  party?: Party;
  figure: Fraction;
  wins: boolean;
}

export interface ResidualSeatView {
  seat: number;
  article: Phrase;
  by: "remainder" | "average";
  sentence: Phrase;
  /** Absent if the seat awaits a lot. */
  winner?: Pick<Contender, "name" | "party">;
  /** Highest figure first. */
  contenders: Contender[];
  /** Who sits out and why, and what is not shown. */
  footnotes: Phrase[];
}

export interface TieView {
  /** The lot that each contender's win would record. */
  choices: { name: Phrase | string; lot: RecordedLot }[];
  outcomes: { probability: string; differences: { party: Party; facts: Phrase[] }[] }[];
  /** Outcomes that are not listed. */
  more: number;
}

export interface MemberView {
  id: Id;
  name: Phrase | string;
  votes?: number;
  byPreference: boolean;
}

export interface CountView {
  question: Question;
  isWhatIf: boolean;
  verdict: Verdict;
  seats: number;
  vacant: number;
  votes: number;
  quota: Fraction;
  /** Most votes first. */
  rows: ListRow[];
  /** True also where a lot is open that moves no seat between lists. */
  areSeatsSettled: boolean;
  /** The combinations that count, each in words. */
  combinations: Phrase[];
  /** The recorded lots, each in words. */
  lots: Phrase[];
  tie?: TieView;
  residualSeats: ResidualSeatView[];
  /** What happened after the residual seats, such as P 9 and P 10. */
  afterwards: Phrase[];
  members: { party: Party; members: MemberView[] }[];
}

/** One election, bundled or the reader's own. */
export interface Subject extends Case {
  files?: FileUsed[];
  notices?: Notice[];
}

export interface OpenedElection {
  kind: "election";
  title: Phrase | string;
  verdict: Verdict;
  subject: Subject;
  /** The case for the address, if it is small enough. */
  packed?: string;
}

export interface OpenedTrace {
  kind: "trace";
  title: Phrase | string;
  verdict: Verdict;
  /** The audit stops at the first wrong step. */
  steps: { article: string; state: "right" | "wrong" | "unchecked" }[];
  /** Its election, for the address, if it is small enough. */
  packed?: string;
}

export interface OpenedFailure {
  kind: "failure";
  title: Phrase | string;
  verdict: Verdict;
}

export type OpenedItem = OpenedElection | OpenedTrace | OpenedFailure;

export interface MarginsView {
  closest: Phrase;
  lists: Map<Id, ListMargins>;
}
