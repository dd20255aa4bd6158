import type { Whole } from "../exact/whole.ts";
import type { Scope } from "../trace/seat-steps.ts";

/** A list, a combination or a set that competes for seats. */
export interface Party {
  readonly id: string;
  /** The lists that a combination stands for. */
  readonly members: readonly Party[] | undefined;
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
  seats: number;
  totalVotes: Whole;
  /** Seats that nobody holds yet. */
  open: number;
  /** Rounds of residual seats held so far. */
  rounds: number;
}
