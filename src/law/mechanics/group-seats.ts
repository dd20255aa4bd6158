import type { ListSet } from "../../model/election/sets.ts";
import type { Candidate, Id } from "../../model/election/types.ts";
import type { Division, Party } from "./division.ts";

/** One set of a group while its seats are being filled. */
export interface SetSeats {
  readonly party: Party;
  /** In list order, with their votes on this set. */
  readonly candidates: ReadonlyMap<Id, Candidate & { place: number }>;
  filled: number;
}

/** A group while its seats are being filled. */
export interface GroupSeats {
  readonly list: Id;
  readonly division: Division;
  /** In district order. */
  readonly sets: readonly SetSeats[];
  /** The set on which each member is elected, in order of election. */
  readonly electedIn: Map<Id, Id>;
  /** Whether P 16.2 has moved a seat. */
  seatLapsed: boolean;
}

export function newGroupSeats(list: Id, division: Division, listed: readonly ListSet[]): GroupSeats {
  const sets = listed.map(({ candidates = [] }, index) => ({
    party: division.parties[index] as Party,
    candidates: new Map(candidates.map(({ id, votes }, place) => [id, { id, votes, place }])),
    filled: 0,
  }));
  return { list, division, sets, electedIn: new Map(), seatLapsed: false };
}

export function freeSeats({ party, filled }: SetSeats): number {
  return party.seats - filled;
}

export function votesOn(set: SetSeats, candidate: Id): number {
  return set.candidates.get(candidate)?.votes ?? 0;
}

/** P 16.1, P 18.1: the set on which a candidate has most votes, and then the lowest district. */
export function strongestOf(sets: readonly SetSeats[], candidate: Id): SetSeats {
  return sets.reduce((best, set) => (votesOn(set, candidate) > votesOn(best, candidate) ? set : best));
}

export function seat(candidate: Id, set: SetSeats, group: GroupSeats): void {
  set.filled++;
  group.electedIn.set(candidate, set.party.id);
}
