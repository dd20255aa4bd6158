import type { Id } from "../election/types.ts";
import { add, type Whole } from "../exact/whole.ts";
import type { Scope } from "../trace/seat-steps.ts";

/** A list, a combination or a set that competes for seats. */
export interface Party {
  readonly id: Id;
  /** The lists that a combination stands for. */
  readonly members: readonly Party[] | undefined;
  /** The districts that a set stands for. */
  readonly districts: readonly Id[] | undefined;
  votes: Whole;
  /** Infinity where they are not known. */
  candidates: number;
  seats: number;
  /** Under the threshold: takes no part at all. */
  barred: boolean;
  /** The numerator of its remainder, over the seats of the division. */
  remainder: Whole;
  /** The one-seat-each stages in which it has had its seat, as bits. */
  turns: number;
  /** The round in which it last won a seat; 0 for none. */
  wonInRound: number;
}

/** Seats being divided: those of the house, of a combination or of a group. One mechanism serves all three. */
export interface Division {
  readonly within: Scope | undefined;
  readonly parties: readonly Party[];
  readonly seats: number;
  readonly totalVotes: Whole;
  /** Seats that nobody holds yet. */
  open: number;
  /** Rounds of residual seats held so far. */
  rounds: number;
  /** Residual seats awarded so far. */
  awarded: number;
  /** The bit of the stage of the last round. */
  lastTurn: number;
  /** The bits of the stages in which a lot was drawn. */
  turnsByLot: number;
  /** Whether a party has been cut back, so that those without a candidate left sit out. */
  cutBack: boolean;
  /** In a group, the winners of each round: P 16.2 goes back through them. */
  readonly history: (readonly Party[])[] | undefined;
}

export function newParty(
  id: Id,
  votes: Whole,
  candidates: number,
  members?: readonly Party[],
  districts?: readonly Id[],
): Party {
  return { id, members, districts, votes, candidates, seats: 0, barred: false, remainder: 0, turns: 0, wonInRound: 0 };
}

/** Every party starts afresh. */
export function newDivision(parties: readonly Party[], seats: number, within?: Scope): Division {
  let totalVotes: Whole = 0;
  for (const party of parties) {
    totalVotes = add(totalVotes, party.votes);
    party.seats = party.turns = party.wonInRound = 0;
    party.barred = false;
  }
  return {
    within,
    parties,
    seats,
    totalVotes,
    open: seats,
    rounds: 0,
    awarded: 0,
    lastTurn: 0,
    turnsByLot: 0,
    cutBack: false,
    history: within && "group" in within ? [] : undefined,
  };
}
