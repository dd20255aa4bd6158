/* What the reader of the page gives: votes, files, a what-if, and what is known of the real election. */
import type { Id, RecordedLot, SuccessionEvent } from "../../model/election/types.ts";
import type { TableOptions } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";

type RuleField = "threshold" | "seats" | "method";

export const RULE_FIELDS: readonly RuleField[] = ["threshold", "seats", "method"];

/** A proposed system is set beside the law in a section of its own, and changes nothing else on the page. */
export type Proposal = Partial<Record<"proposal" | "listVotes" | "preferenceThreshold" | "districtSeats", string>>;

export const PROPOSAL_FIELDS: readonly (keyof Proposal)[] = [
  "proposal",
  "listVotes",
  "preferenceThreshold",
  "districtSeats",
];

/** What the reader changed, as typed. An empty or absent field leaves the election and the law as they are. */
export interface WhatIf extends Partial<Record<RuleField, string>>, Proposal {
  votes: ReadonlyMap<Id, string>;
  /** In place of the election's combinations. One with fewer than two members is still being made. */
  combinations?: Id[][];
  /** In place of the real lots. They were drawn for this what-if, and go when it changes. */
  lots?: RecordedLot[];
}

/** What the reader knows about the real election. None of it is a what-if: it is part of the law. */
export interface Recorded {
  /** In place of the election's recorded lots. */
  lots?: RecordedLot[];
  /** Candidates who died before the count, besides those that the election marks. */
  deceased?: [list: Id, candidate: Id][];
  /** In place of the case's events. */
  events?: SuccessionEvent[];
  /** Tells the count in the reader's files that these were entered for from any other. */
  votes?: string;
}

export const UNCHANGED: WhatIf = { votes: new Map() };

export function isWhatIf(whatIf: WhatIf): boolean {
  return RULE_FIELDS.some((field) => whatIf[field]?.trim()) || whatIf.votes.size > 0 || !!whatIf.combinations;
}

export interface TypedList {
  name: string;
  votes: string;
}

/** What the votes may not say themselves, as typed. Empty where nothing was filled in. */
export interface Facts extends Record<"seats" | "body" | "date" | "region", string> {
  /** Adds up a partial count. */
  provisional: boolean;
  /** The roles that the reader gave to rows and columns. */
  table?: TableOptions | undefined;
  /** The one that was picked, where a pasted table holds several. */
  election?: string | undefined;
}

/** Votes that are pasted or typed, exactly as they were given. The form outlives any mistake in them. */
export interface Form extends Facts {
  way: "paste" | "type";
  name: string;
  pasted: string;
  typed: TypedList[];
  /** The typed figures are percentages, since the numeric keyboard of a phone has no "%". */
  inShares?: boolean;
}

type Setting = keyof (Facts & Proposal) | RuleField | "deceased" | "voteValues" | "merge" | "split";

/** The fields that stand for the settings of the library. */
export const FIELDS: Readonly<Record<Exclude<Setting, "table" | "election" | "proposal">, Phrase>> = {
  seats: { en: "Seats to fill", nl: "Te verdelen zetels" },
  body: { en: "Body", nl: "Orgaan" },
  date: { en: "Date", nl: "Datum" },
  region: { en: "Region", nl: "Regio" },
  provisional: { en: "Accept a partial count", nl: "Gedeeltelijke telling toestaan" },
  threshold: { en: "Threshold", nl: "Kiesdrempel" },
  method: { en: "Method", nl: "Methode" },
  listVotes: { en: "Share for the list", nl: "Aandeel voor de lijst" },
  preferenceThreshold: { en: "Preference threshold", nl: "Voorkeurdrempel" },
  districtSeats: { en: "Seats in the provinces", nl: "Zetels in de provincies" },
  deceased: { en: "Mark a candidate as deceased", nl: "Een kandidaat als overleden aanmerken" },
  voteValues: { en: "Vote values", nl: "Stemwaarden" },
  merge: { en: "Parties that vote together", nl: "Partijen die samen stemmen" },
  split: { en: "Joint lists that part", nl: "Gezamenlijke lijsten die zich splitsen" },
};

export const EMPTY_LIST: TypedList = { name: "", votes: "" };

export const NO_FACTS: Facts = { seats: "", body: "", date: "", region: "", provisional: false };

export const EMPTY_FORM: Form = { ...NO_FACTS, way: "type", name: "", pasted: "", typed: Array(5).fill(EMPTY_LIST) };

export function isFilled({ name, votes }: TypedList): boolean {
  return `${name}${votes}`.trim() !== "";
}

/** One of the open files. Its content is kept apart, under its key. */
export interface OpenFile {
  /** Made of its name and its content, so that the same file is open only once. */
  key: string;
  /** With its path inside a dropped folder. */
  name: string;
  /** Found in a folder rather than chosen itself. */
  incidental: boolean;
  /** What the reader filled in for the election that it belongs to. */
  facts?: Facts;
  /** The numbers of seats that were filled in, each under one of the `counts` of its election. */
  seats?: Record<string, string>;
  /** The hashes of the versions that the reader left out in favour of one in this file. */
  rejects?: string[];
}

/** How the members of the provinces would vote. */
export interface SenatePlan {
  /** One for each line. */
  merge: string;
  split: string;
  /** A table of provinces and their vote values, for a year whose values are not known. */
  values?: string;
  provisional: boolean;
}

/** The merges or the splits of a plan. */
export function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}
