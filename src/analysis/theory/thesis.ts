/* What the thesis's two Dutch studies measure, and the figures that it prints. */

import type { Count } from "../../model/exact.ts";

/** So many out of so many. */
export interface Frequency {
  count: Count;
  of: Count;
}

/** "minimum": only lists that reach the quota take part. "kieswet": the law, with the real list combinations. */
export type ChamberVariant =
  | "jefferson"
  | "jefferson-minimum"
  | "kieswet"
  | "webster"
  | "webster-minimum"
  | "minimax-nb-minimum"
  | "minimax-minimum";

/** As the thesis prints them: percentages, and an average number of parties. */
export interface PrintedChamberFigures {
  largeAboveQuota: number;
  smallAboveQuota: number;
  parties: number;
  /** Null where it prints none. */
  quotaViolations: number | null;
}

export interface ChamberRow {
  variant: ChamberVariant;
  /** Figure 22: of the seated parties above the median in votes, those with more seats than their exact share. */
  largeAboveQuota: Frequency;
  /** The same for those below the median. */
  smallAboveQuota: Frequency;
  /** Figure 23: the seated parties, over the elections. */
  parties: Frequency;
  /** Figure 24: the elections in which a party is outside its quota. */
  quotaViolations: Frequency;
  /** The elections that are left out of this row because a lot would decide them. */
  tied: string[];
  /** Only where the elections are those of the thesis. */
  thesis?: PrintedChamberFigures;
}

/** Section 4.3: bias and quota in the Tweede Kamer, at 150 seats. */
export interface ChamberPeriod {
  /** The years of the first and the last election. */
  from: Count;
  to: Count;
  elections: string[];
  rows: ChamberRow[];
}

export const COUNCIL_VARIANTS: readonly CouncilVariant[] = ["kieswet", "hamilton", "jefferson", "webster"];

export type CouncilVariant = "kieswet" | "hamilton" | "jefferson" | "webster";

/** A party in two consecutive elections. */
export interface PartyChange {
  name: string;
  votes: [Count, Count];
  seats: [Count, Count];
}

export interface PopulationParadox {
  elections: [string, string];
  faster: PartyChange;
  slower: PartyChange;
}

export interface CouncilRow {
  variant: CouncilVariant;
  /** The party that grew faster loses a seat, and the other gains one. */
  strong: PopulationParadox[];
  /** Pairs of parties of which only one does, and the other keeps its seats. */
  weak: Count;
  /** The weak ones in which both grew or both shrank, one more than ten times as fast as the other. */
  marked: PopulationParadox[];
}

/** What the other of the two municipal methods would have done. */
export interface MethodSwap {
  /** The method of the law for these councils. */
  residualSeats: "remainders" | "averages";
  /** The elections with other seats under the other method. */
  changed: Frequency;
  seatsMoved: Count;
  /** Of those seats, the ones that the largest list would gain, and lose. */
  largestGains: Count;
  largestLoses: Count;
  /** The elections that are left out because a lot would decide them under either method. */
  tied: string[];
}

/** Section 4.2: the two municipal methods. */
export interface CouncilStudy {
  from: Count;
  to: Count;
  /** Consecutive elections of one council with the same number of seats, under 19. */
  pairs: Count;
  rows: CouncilRow[];
  /** What the thesis found under Hamilton, on its own councils. */
  thesis: { from: Count; to: Count; strong: Count; marked: Count };
  swaps: MethodSwap[];
}

/**
 * The two Dutch studies of the thesis, rerun.
 * @schema study
 */
export interface Study {
  /** The work whose figures are given under `thesis`. */
  source: string;
  /** Before, in and after the period of the thesis, as far as there are elections. */
  chamber: ChamberPeriod[];
  /** Null without council elections. */
  councils: CouncilStudy | null;
}

/* The figures that the thesis prints. They are shown beside ours, and enter no calculation. */

export const THESIS: string =
  "M. Beumer, Apportionment in Theory and Practice, MSc thesis, Universiteit van Amsterdam, 2010";

/** Section 4.3.2. */
export const THESIS_CHAMBER: Readonly<Record<"from" | "to" | "elections" | "seats", number>> = {
  from: 1956,
  to: 2006,
  elections: 16,
  seats: 150,
};

/** Figures 22, 23 and 24. */
export const PRINTED_CHAMBER: Readonly<Record<ChamberVariant, PrintedChamberFigures>> = {
  jefferson: { largeAboveQuota: 66.0, smallAboveQuota: 22.3, parties: 10.7, quotaViolations: 93.8 },
  "jefferson-minimum": { largeAboveQuota: 70.9, smallAboveQuota: 12.7, parties: 10.3, quotaViolations: 62.5 },
  kieswet: { largeAboveQuota: 69.6, smallAboveQuota: 21.5, parties: 10.3, quotaViolations: 37.5 },
  webster: { largeAboveQuota: 56.1, smallAboveQuota: 63.3, parties: 12.9, quotaViolations: 6.3 },
  "webster-minimum": { largeAboveQuota: 57.0, smallAboveQuota: 40.5, parties: 10.3, quotaViolations: 0 },
  "minimax-nb-minimum": { largeAboveQuota: 50.6, smallAboveQuota: 48.1, parties: 10.3, quotaViolations: null },
  "minimax-minimum": { largeAboveQuota: 50.6, smallAboveQuota: 45.6, parties: 10.3, quotaViolations: null },
};

/** Section 4.2.3. */
export const PRINTED_COUNCILS: Readonly<CouncilStudy["thesis"]> = { from: 1982, to: 2006, strong: 0, marked: 9 };
