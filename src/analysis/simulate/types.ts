import type { UnsettledTie } from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";

/** Changes to the lists, made in this order. Lists are those of the real election, by id or by name. */
export interface WhatIf {
  /** "12000" and "20%" (of all votes) set a list's votes. "+500" and "-5%" (of its own) add or take. */
  votes?: { list: string; amount: string }[];
  /** "500", or "10%" of the votes of `from`. */
  transfers?: { from: string; to: string; amount: string }[];
  merges?: string[][];
  /** Without weights: two halves. */
  splits?: { list: string; weights?: number[] }[];
  combinations?: string[][];
}

export interface SimulateOptions {
  /** Applies under every reform, and never under the law. */
  whatIf?: WhatIf;
  /** Lists by id or by name. */
  coalition?: readonly string[];
  /** Draws the lots that are not recorded. */
  seed?: string;
}

export interface NamedList {
  id: Id;
  name?: string;
  /** Its number on the ballot, where that is known. */
  number?: number;
  votes: number;
}

/** What is followed from the law to a reform: one list, or the lists that a what-if merges. `votes` are the real ones. */
export interface ComparedList extends NamedList {
  /** Where the what-if changes them. */
  whatIfVotes?: number;
  /** The real lists that the what-if merges into this one. */
  mergedFrom?: NamedList[];
  /** The parts into which the what-if splits this one. */
  splitInto?: NamedList[];
}

export interface CoalitionSeats {
  seats: number;
  /** More than half of the seats of the house. */
  needed: number;
  majority: boolean;
}

/** What a reform changes. */
export interface Shift {
  /** Seats won or lost, for every compared list. */
  seats: Record<Id, number>;
  won: number;
  lost: number;
  /** The lists that get their first seat, and those that lose their last. */
  enter: Id[];
  leave: Id[];
  /** Where both houses have their members. */
  members?: { enter: Member[]; leave: Member[] };
}

export interface Member {
  list: Id;
  candidate: Id;
  name?: string;
}

/** One way to fill the seats. */
export interface House {
  /** For every compared list. */
  seats: Record<Id, number>;
  /** For those of `mergedFrom` under the law, and those of `splitInto` under a reform. */
  partSeats?: Record<Id, number>;
  vacant: number;
  /** Candidate ids by list, where the election has candidates and no lot among them is open. */
  elected?: Record<Id, Id[]>;
  measures: Measures;
  coalition?: CoalitionSeats;
  /** Under a reform, unless the law itself gave no result. */
  versusLaw?: Shift;
}

export interface PossibleHouse extends House {
  /** A reduced fraction: "1/3". */
  probability: string;
}

export interface Setting {
  /** As it was asked for; empty for the law. */
  reform: Reform;
  rules: Rules;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
}

/** `message` is the English of `text`. */
export interface Notice {
  code: string;
  message: string;
  text: Phrase;
  /** Options that would mend it. */
  settings?: readonly string[];
}

/** Seats by list id. A list that has none is left out. */
export interface Regional {
  provinces: { name: string; districtSeats: number; direct: Record<Id, number>; levelling: Record<Id, number> }[];
  /** Levelling seats that stand in no province: a lot would have to choose one, or the list has no votes in any. */
  unplaced: Record<Id, number>;
  /** Where levelling falls short: the seats that lists have more, and fewer, than the national count gives them. */
  overhang: Record<Id, number>;
  shortfall: Record<Id, number>;
}

export interface Counted extends Setting, House {
  status: "counted";
  /** For every compared list: those of its seats that are not full seats. Absent under a named method or regional seats. */
  residualSeats?: Record<Id, number>;
  /** Under the reform "regional". */
  regional?: Regional;
  warnings: Notice[];
}

/** A lot is needed, and neither a recorded one nor a seed settles it. */
export interface Tied extends Setting {
  status: "tied";
  error: Notice;
  tie: UnsettledTie;
  /** Empty where there are too many to follow. */
  outcomes: PossibleHouse[];
}

/** These rules have no answer for this election, such as Adams with more lists than seats. */
export interface Failed extends Setting {
  status: "failed";
  error: Notice;
}

/** The election under one set of rules. */
export type Scenario = Counted | Tied | Failed;

export interface Simulation {
  /** In list order. */
  lists: ComparedList[];
  /** The combinations that the what-if makes, as compared lists. */
  combined?: Id[][];
  /** The real lists of the coalition. */
  coalition?: Id[];
  law: Scenario;
  /** In the order in which they were given. */
  reforms: Scenario[];
}

/** How proportional and how fragmented a house is. These describe a result and decide nothing. */
export interface Measures {
  listsWithSeats: number;
  /** The votes on lists that got no seat. */
  votesWithoutSeat: number;
  /** The same, as a percentage of all votes. */
  percentWithoutSeat: number;
  /** √(½ Σ (s − v)²), with s and v a list's percentages of the filled seats and of the votes. */
  gallagher: number;
  /** ½ Σ |s − v|. */
  loosemoreHanby: number;
  /** Σ (s − v)² / v. */
  sainteLague: number;
  /** Laakso and Taagepera's effective number of parties, 1 / Σ share², in the house. */
  effectiveParties: number;
  /** The same among the votes. */
  effectivePartiesByVotes: number;
}
