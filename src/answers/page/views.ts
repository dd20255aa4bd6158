/* What the workers hand to the page: the library's answers, arranged as they are shown. */
import type { ListMargins } from "../../analysis/margins/types.ts";
import type { Check } from "../../analysis/verify/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Case, Election, Id, RecordedLot } from "../../model/election/types.ts";
import type { Fraction } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import type { Language, Phrase } from "../../model/text/language.ts";
import type { Block } from "../../report/document.ts";
import type { OpenFile } from "./input.ts";

/** An answer in the words of the command, in both languages. */
export type Told = Readonly<Record<Language, Block[]>>;

export interface CheckView {
  name: Phrase;
  status: Check["status"];
  outcome: Phrase;
  reason?: Phrase;
}

export interface Verdict {
  tone: "good" | "bad" | "open" | "plain" | "what-if";
  headline: Phrase;
  checks?: CheckView[];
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

/** How a list is told from the others: by a colour, and its number on the ballot or else a letter. */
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
  /** Who would have had the seat by list order alone. */
  inPlaceOf?: Phrase;
}

export interface CountView {
  question: Question;
  isWhatIf: boolean;
  verdict: Verdict;
  /** The threshold in force, in words. */
  threshold: Phrase;
  /** For a poll: what rounding leaves open. */
  rounding: Told;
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
export interface Subject extends Case, Partial<Pick<ReadCase, "files" | "notices" | "stations">> {
  /** The bundled election of the same place and day. */
  known?: Case;
}

interface Opened {
  /** The same after each reading, whichever files are added. */
  key: string;
  title: Phrase | string;
  verdict: Verdict;
  /** Its election for the address, if it is small enough. */
  data?: string;
}

export interface OpenedElection extends Opened {
  kind: "election";
  subject: Subject;
}

export interface OpenedTrace extends Opened {
  kind: "trace";
  /** The audit stops at the first wrong step. */
  steps: { article: string; state: "right" | "wrong" | "unchecked" }[];
}

export interface OpenedFailure extends Opened {
  kind: "failure";
  /** Whether filling in a field may mend it. */
  needsFacts?: boolean;
}

export type Item = OpenedElection | OpenedTrace | OpenedFailure;

/** Files that belong together, and what they hold. Files that nothing uses have no items. */
export interface FileGroup {
  files: OpenFile[];
  items: Item[];
}

export function failedItem(key: string, title: Phrase | string, headline: Phrase): OpenedFailure {
  return { kind: "failure", key, title, verdict: { tone: "bad", headline, details: [] } };
}

export const NOT_READ: Phrase = { en: "Not read", nl: "Niet gelezen" };

export function failedGroup(files: OpenFile[], problem: Phrase): FileGroup {
  return { files, items: [failedItem(`failed ${files[0]?.key}`, NOT_READ, problem)] };
}

export interface SuccessionView {
  blocks: Told;
  /** Why the last event is left out. */
  problem?: Phrase;
  /** Where an appointment awaits a lot (W 5). */
  tie?: Pick<TieView, "choices">;
}

export interface MarginsView {
  closest: Phrase;
  lists: Map<Id, ListMargins>;
}
