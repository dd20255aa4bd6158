/* What the page shows: the answers of the library, arranged for it and worded in one language. */

import type { ListMargins } from "../../analysis/margins/types.ts";
import type { SeatRange } from "../../analysis/seats.ts";
import type { Check } from "../../analysis/verify/types.ts";
import type { Lacks } from "../../formats/eml/assemble.ts";
import type { ReadCase } from "../../formats/source.ts";
import type { Case, Election, Id, RecordedLot } from "../../model/election/types.ts";
import type { Fraction } from "../../model/exact.ts";
import type { FileUsed } from "../../model/notices.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { ListColour } from "../../report/charts/colours.ts";
import type { Block } from "../../report/document.ts";
import type { SenateCase } from "../senate.ts";
import type { OpenFile, Recorded, WhatIf } from "./input.ts";
import type { WayOut } from "./table.ts";
import type { Versions } from "./versions.ts";

export interface CheckView {
  name: string;
  status: Check["status"];
  outcome: string;
  reason?: string;
}

export interface Verdict {
  tone: "good" | "bad" | "open" | "plain" | "what-if";
  headline: string;
  checks?: CheckView[];
  /** What a reader must know before believing it. */
  warnings?: string[];
  details: string[];
  /** What might explain a mismatch. */
  hints?: string[];
  /** The files that it rests on, and in sentences those that were left out. */
  files?: { used: FileUsed[]; unused: string[] };
}

/** How a list is told from the others: by a colour, and its number on the ballot or else a letter. */
export interface Party {
  id: Id;
  name: string;
  mark: string;
  /** Before any what-if. */
  realVotes: number;
  /** Its place by real votes, from 0. */
  rank: number;
  /** Those of the seats chart, and the one for a dark page. */
  colours: ListColour & { dark: string };
}

/** Most votes first. */
export type Parties = ReadonlyMap<Id, Party>;

export interface ListRow extends Party {
  votes: number;
  /** The least and the most differ while a lot is open. */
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
  name: string;
  /** Absent for a combination. */
  party?: Party;
  figure: Fraction;
}

export interface ResidualSeatView {
  seat: number;
  article: string;
  by: "remainder" | "average";
  sentence: string;
  /** Absent if the seat awaits a lot. */
  winner?: Omit<Contender, "figure">;
  /** Highest figure first. */
  contenders: Contender[];
  /** Who sits out and why, and what is not shown. */
  footnotes: string[];
}

export interface TieView {
  /** The lot that each contender's win would record. */
  choices: { name: string; lot: RecordedLot }[];
  outcomes: { probability: string; differences: { party: Party; facts: string[] }[] }[];
  /** Outcomes that are not listed. */
  more: number;
}

export interface MemberView {
  id: Id;
  name: string;
  votes?: number;
  /** Who would have had the seat by list order alone. */
  inPlaceOf?: string;
}

export interface CountView {
  /** With the what-if and the recorded lots. */
  election: Election;
  isWhatIf: boolean;
  verdict: Verdict;
  /** The threshold in force, in words. */
  threshold: string;
  /** For a poll: what rounding leaves open. */
  rounding: Block[];
  seats: number;
  vacant: number;
  votes: number;
  quota: Fraction;
  /** Most votes first. */
  rows: ListRow[];
  /** The seats by list, for each outcome of an open lot. Empty if there are too many to follow. */
  houses: Record<Id, number>[];
  /** True also where a lot is open that moves no seat between lists. */
  areSeatsSettled: boolean;
  /** The combinations that count, each in words. */
  combinations: string[];
  /** The recorded lots and deaths, each in words. */
  recorded: string[];
  /** Where the votes came from, and what was assumed in reading them. */
  sources: string[];
  tie?: TieView;
  residualSeats: ResidualSeatView[];
  /** What happened after the residual seats, such as P 9 and P 10. */
  afterwards: string[];
  members: { party: Party; members: MemberView[] }[];
}

/** One election, bundled or the reader's own. */
export interface Subject extends ReadCase, Partial<Pick<SenateCase, "parties">> {
  /** The bundled election of the same place and day. */
  known?: Case;
  /** What a reader who came by it through the search must know. */
  caution?: Phrase;
  /** Why its counts give no seats. The number of seats in its election may then be a stand-in. */
  withheld?: Phrase;
  lacks?: Lacks;
}

/** The real election, and what the reader knows about it. */
export interface Known {
  subject: Subject;
  recorded: Recorded;
}

/** The same, with what the reader changed. */
export interface Scenario extends Known {
  whatIf: WhatIf;
}

/** Of a lone municipality the checks say all. */
export function hasAreas({ evidence, withheld, election }: Subject): boolean {
  return (evidence?.areas?.length ?? 0) > (withheld && election.provisional ? 0 : 1);
}

/** A verdict in one line. It has both languages, since files take too long to read again for the other. */
export interface Summary {
  tone: Verdict["tone"];
  headline: Phrase;
}

interface Opened extends Summary {
  /** The same after each reading, whichever files are added. */
  key: string;
  title: Phrase | string;
  /** Its election for the address, if it is small enough. */
  data?: string;
  /** Names the counts in the files that it rests on. A number of seats that was filled in holds while its count does. */
  counts?: string[];
  seats?: string;
  versions?: Versions[];
  /** The keys of the files in its group that it comes from, where that is known. */
  from?: string[];
}

export interface OpenedElection extends Opened {
  kind: "election";
  /** Differs as soon as a vote or the number of seats does. */
  votes: string;
  subject: Subject;
}

/** An election whose seats are withheld. */
export interface OpenedCounts extends Opened {
  kind: "counts";
  subject: Subject;
}

export interface OpenedTrace extends Opened {
  kind: "trace";
  details: Phrase[];
  /** Why it is not a real result, and its votes, seats and lots. */
  shown: Record<keyof Phrase, { marks: string[]; blocks: Block[] }>;
  /** The audit stops at the first wrong step. */
  steps: { article: string; state: "right" | "wrong" | "unchecked" }[];
}

export interface OpenedFailure extends Opened {
  kind: "failure";
  /** Whether filling in a field may mend it. */
  needsFacts?: boolean;
  /** The answers that would settle it. */
  ways?: WayOut[];
}

export type Item = OpenedElection | OpenedCounts | OpenedTrace | OpenedFailure;

/** Files that belong together, and what they hold. Files that nothing uses have no items. */
export interface FileGroup {
  files: OpenFile[];
  items: Item[];
}

export function failedItem(key: string, title: Phrase | string, headline: Phrase): OpenedFailure {
  return { kind: "failure", key, title, tone: "bad", headline };
}

export const NOT_READ: Phrase = { en: "Not read", nl: "Niet gelezen" };

export function failedGroup(files: OpenFile[], problem: Phrase): FileGroup {
  return { files, items: [failedItem(`failed ${files[0]?.key}`, NOT_READ, problem)] };
}

export interface MarginsView {
  /** In both languages, since the search takes too long to repeat for the other. */
  closest: Phrase;
  lists: Map<Id, ListMargins>;
}

export interface Progress {
  /** The file at hand. */
  name: string;
  /** From 0 to 1, if the end is known. */
  done?: number;
}

/** A worker sends any number of replies with progress, then one with a result or a problem. */
export interface Reply<Result = unknown> {
  progress?: Progress;
  result?: Result;
  problem?: Phrase;
}
