/* Parties that compete for seats, and the stages in which they do. */

import type { Id } from "../../model/election/types.ts";
import { add, type Fraction, type Whole } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Exclusion, ResidualSeatStep, Scope } from "../../model/trace/seat-steps.ts";
import { type Bar, Quota } from "../p/p05-quota.ts";

/** A list, a combination or a set that competes for seats. */
export interface Party {
  readonly id: Id;
  /** The lists that a combination stands for. */
  readonly members: readonly Party[] | undefined;
  /** The division among those lists, once it has been made. */
  inside?: Division;
  /** The districts that a set stands for. */
  readonly districts: readonly Id[] | undefined;
  /** Several lists added up: the votes count in the total, and win nothing. */
  pooled: boolean;
  votes: Whole;
  /** Infinity where they are not known. */
  candidates: number;
  seats: number;
  /** Pooled or under the threshold: takes no part at all. */
  barred: boolean;
  /** The numerator of its remainder, over the seats of the division. */
  remainder: Whole;
  /** The stages of one seat each in which it has had its seat. */
  turns: readonly Stage[];
  /** The round in which it last won a seat; 0 for none. */
  wonInRound: number;
}

/** Seats being divided: those of the house, of a combination or of a group. One mechanism serves all three. */
export interface Division {
  readonly within: Scope | undefined;
  readonly parties: readonly Party[];
  readonly seats: number;
  readonly quota: Quota;
  /** Seats that nobody holds yet. */
  open: number;
  /** Rounds of residual seats held so far. */
  rounds: number;
  /** Residual seats awarded so far. */
  awarded: number;
  /** The stage of the last round. */
  lastStage: Stage | undefined;
  /** The stage in which a lot was last drawn. */
  stageOfLot: Stage | undefined;
  /** Whether a party has been cut back, so that those without a candidate left sit out. */
  cutBack: boolean;
  /** In a group, the winners of each round: P 16.2 goes back through them. */
  readonly history: (readonly Party[])[] | undefined;
}

const NO_TURNS: readonly Stage[] = [];

export function newParty(
  id: Id,
  votes: Whole,
  candidates: number,
  members?: readonly Party[],
  districts?: readonly Id[],
): Party {
  return {
    id,
    members,
    districts,
    pooled: false,
    votes,
    candidates,
    seats: 0,
    barred: false,
    remainder: 0,
    turns: NO_TURNS,
    wonInRound: 0,
  };
}

/** Every party starts afresh. */
export function newDivision(parties: readonly Party[], seats: number, within?: Scope, bars?: Bar[]): Division {
  let votes: Whole = 0;
  for (const party of parties) {
    votes = add(votes, party.votes);
    party.seats = 0;
    party.barred = party.pooled;
    party.turns = NO_TURNS;
    party.wonInRound = 0;
  }
  return {
    within,
    parties,
    seats,
    quota: new Quota(votes, seats, bars),
    open: seats,
    rounds: 0,
    awarded: 0,
    lastStage: undefined,
    stageOfLot: undefined,
    cutBack: false,
    history: within && "group" in within ? [] : undefined,
  };
}

/** What parties compete with. */
export interface Measure {
  readonly name: ResidualSeatStep["by"];
  /** Positive if the first party has the better claim. */
  compare(a: Party, b: Party): number;
  figureOf(party: Party, division: Division): Fraction;
}

/** What a stage asks of a party, and what the trace says of one that falls short. */
export interface Condition {
  takesPart(party: Party, division: Division, rules: Rules): boolean;
  readonly reason: Exclusion;
  readonly article: string;
}

/** One way of awarding residual seats. A later stage is used only when the one before has no party left. */
export interface Stage {
  readonly article: string;
  /** The article under which a lot in this stage is recorded. */
  readonly lot: string;
  readonly by: Measure;
  readonly oneSeatEach?: boolean;
  readonly condition?: Condition;
  /** As a rule, a party without votes takes no part. */
  readonly evenWithoutVotes?: boolean;
  /** Its place among the stages, where no article tells them apart. */
  readonly number?: ResidualSeatStep["stage"];
}

export function takeTurn(party: Party, stage: Stage): void {
  if (stage.oneSeatEach) party.turns = [...party.turns, stage];
}

export function hasHadTurn(party: Party, stage: Stage): boolean {
  return party.turns.includes(stage);
}

export function giveTurnBack(party: Party, stage: Stage | undefined): void {
  party.turns = party.turns.filter((taken) => taken !== stage);
}
