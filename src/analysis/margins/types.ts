import type { Id } from "../../model/election/types.ts";
import type { Count } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Warning } from "../../model/trace/types.ts";
import type { ElectorMargins } from "../senate/types.ts";

/** Null where no number of votes would do it. */
export interface ListMargins {
  /** The fewest votes added to this list alone with which it has more seats, however the lots fall. */
  gain: Count | null;
  /** The fewest votes taken from this list alone with which it has fewer seats, however the lots fall. */
  lose: Count | null;
}

/** The smallest transfer after which today's seats are no longer a possible outcome. */
export interface Transfer {
  from: Id;
  to: Id;
  votes: Count;
  /** The lists that have fewer seats after it, in at least one outcome. */
  losers: Id[];
  /** The lists that have more seats after it, in at least one outcome. */
  winners: Id[];
}

export interface NearCandidate {
  list: Id;
  candidate: Id;
  votes: Count;
  /**
   * Its votes less the votes needed: negative for a candidate who falls short.
   * @asType integer
   */
  surplus: number;
  /** Null where a lot that is still to be drawn decides. */
  elected: boolean | null;
}

/** As a transfer between lists, but the ids are those of the list's candidates. */
export interface MemberTransfer extends Transfer {
  list: Id;
}

/** P 15, on the lists that have seats. */
export interface PreferenceMargins {
  /** The fewest votes with which a candidate is over the threshold, at today's total. */
  needed: Count;
  /** The nearest over and under the threshold, most votes first. */
  candidates: NearCandidate[];
  /**
   * For each list, the smallest transfer between two of its candidates after which its members cannot be today's; the
   * smallest first. A list that is neither here nor in `notSought` has no such transfer.
   */
  transfers: MemberTransfer[];
  /** The lists with seats for which none was sought: a group, one without votes per candidate, one with an open lot. */
  notSought: Id[];
}

/** The ballots that no stated reason explains. */
export interface Unexplained {
  /** Too many: a recount may take that many votes from any lists. */
  surplus: Count;
  /** Too few: a recount may add that many votes to any lists. */
  missing: Count;
}

/** @asType integer */
export type Signed = number;

/** Whether a recount could change the seats (P 21). */
export interface Recount extends Unexplained {
  /** Whether some change within those numbers makes other seats possible, by lot too. */
  atStake: boolean;
  /** Such a change: the votes added or taken, by list id. Null if there is none. */
  witness: Record<string, Signed> | null;
  /** What the witness does. */
  effect?: Pick<Transfer, "losers" | "winners"> & {
    /** Whether a lot would have to decide. */
    byLot: boolean;
  };
  /** For a count: its files do not show how many of these ballots are explained, so there may be fewer. */
  upperBound?: true;
  /** For a count: whether the same ballots could change who is elected. */
  members?: MembersAtStake;
}

export interface MembersAtStake {
  /** Null where that is undecided: for a group of different lists, or without votes per candidate. */
  atStake: boolean | null;
  /** Where no seat moves: a candidate who could take the place of another. */
  example?: { list: Id; winner: Id; loser: Id };
}

/** How close an election was. For the Eerste Kamer all votes are weighted votes. */
export interface Margins {
  /** Today's seats, by list id. */
  seats: Record<string, Count>;
  /** By list id. */
  lists: Record<string, ListMargins>;
  /** Null where no transfer changes the seats. */
  closest: Transfer | null;
  /** Only where votes per candidate are given. */
  preference?: PreferenceMargins;
  /** Only where it was asked for. */
  recount?: Recount;
  /** For the Eerste Kamer, where its votes are given as cast. */
  electors?: ElectorMargins;
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
  /** Those of today's result. */
  warnings: Warning[];
}
