/* What the articles work with and within, and what they leave for each list. */

import type { ListSet } from "../../model/election/sets.ts";
import type { Slate } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import { fraction } from "../../model/exact.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { cite } from "../../model/rules/statute.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { DivisionStep } from "../../model/trace/seat-steps.ts";
import type { Caveat, Step } from "../../model/trace/types.ts";
import type { Bar } from "../p/p05-quota.ts";
import type { Division, Party, Stage } from "./division.ts";

/** P 20: the sitting in which the result is established. Every article works within it. */
export interface Sitting {
  readonly rules: Rules;
  readonly procedure: Procedure;
  /** Absent in the trial of P 4.2, where no lot is drawn and every tied party gets the seat. */
  readonly lots: Lots | undefined;
  /** Absent where only the result is wanted. */
  readonly steps: Step[] | undefined;
  /** Only for a search: the shares of all votes that the rules ask of parties, which no step shows in full. */
  readonly bars?: Bar[] | undefined;
  readonly caveats: Caveat[];
}

/** The parts of chapter P that a variant can replace. The statute's own are in p/chapter-p.ts. */
export interface Procedure {
  /** What every result of this procedure warns of. */
  readonly caveats: readonly Caveat[];
  /** What the steps cite for the threshold. */
  readonly thresholdArticle: string;
  /** P 7 or P 8. */
  readonly stages: readonly Stage[];
  /** P 6, and then the stages. */
  awardSeats(house: Division, sitting: Sitting): void;
  /** P 9. */
  correctMajority(house: Division, sitting: Sitting): boolean;
  /** P 10, P 13.1. */
  cutBack(division: Division, article: string, sitting: Sitting): boolean;
  /** P 12, P 13. */
  divideGroup(list: Party, sets: readonly ListSet[], sitting: Sitting): Division | undefined;
  /** P 14: who settles a tie, given those whom the count has for that. */
  lots(given: Lots): Lots;
  /** P 15 to P 19. */
  electMembers(won: ListResult, votes: VotesNeeded, sitting: Sitting): Members;
  /** P 19.5. */
  isRanked(list: Party, house: Division, rules: Rules): boolean;
}

/** The fewest votes with which a candidate is elected (P 15), and with which one moves up the list (P 19.2). */
export interface VotesNeeded {
  needed: number;
  toMoveUp: number;
}

/** What one list has won. */
export interface ListResult {
  readonly slate: Slate;
  readonly list: Party;
  readonly group: Division | undefined;
  /** By set, as P 12 and P 13 leave them. */
  readonly groupSeats: [Id, number][] | undefined;
  members: Members | undefined;
}

export interface Members {
  /** In order of election. */
  elected: Id[];
  /** For a list that is one set. */
  ranking?: Id[];
  /** For a group. */
  setRanking?: Map<Id, Id[]>;
  /** For a group with seats. */
  electedIn?: Map<Id, Id>;
  /** Whom list order alone would have elected. Absent where that must be the same members, or no trace is kept. */
  byOrderAlone?: Id[] | undefined;
}

/** A step of a division, with its article as the chapter in force numbers it, and its scope. */
export function stepOf<Kept extends Step & DivisionStep>(step: Kept, { within }: Division, { rules }: Sitting): Kept {
  step.article = cite(step.article, rules);
  if (within) step.within = within;
  return step;
}

/** P 5, P 11.2, P 12.2: notes the quota with which a division starts. */
export function stateQuota(division: Division, article: string, sitting: Sitting): void {
  const { votes, seats } = division.quota;
  sitting.steps?.push(stepOf({ kind: "quota", article, quota: fraction(votes, seats) }, division, sitting));
}
