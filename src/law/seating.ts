import type { ListSet } from "../election/sets.ts";
import type { Candidate, Id } from "../election/types.ts";
import type { Division, Party } from "./division.ts";

/** One set of a group while its seats are being filled. */
export interface Bench {
  readonly party: Party;
  /** In list order, with their votes on this set. */
  readonly candidates: ReadonlyMap<Id, Candidate & { place: number }>;
  filled: number;
}

/** A group while its seats are being filled. */
export interface Seating {
  readonly list: Id;
  readonly division: Division;
  /** In district order. */
  readonly benches: readonly Bench[];
  /** The set on which each member is elected, in order of election. */
  readonly electedIn: Map<Id, Id>;
}

export function newSeating(list: Id, division: Division, sets: readonly ListSet[]): Seating {
  const benches = sets.map(({ candidates = [] }, index) => ({
    party: division.parties[index] as Party,
    candidates: new Map(candidates.map(({ id, votes }, place) => [id, { id, votes, place }])),
    filled: 0,
  }));
  return { list, division, benches, electedIn: new Map() };
}

export function freeSeats({ party, filled }: Bench): number {
  return party.seats - filled;
}

export function votesOn(bench: Bench, candidate: Id): number {
  return bench.candidates.get(candidate)?.votes ?? 0;
}

/** P 16.1, P 18.1: the set on which a candidate has most votes, and then the lowest district. */
export function strongestOf(benches: readonly Bench[], candidate: Id): Bench {
  return benches.reduce((best, bench) => (votesOn(bench, candidate) > votesOn(best, candidate) ? bench : best));
}

export function seat(candidate: Id, bench: Bench, seating: Seating): void {
  bench.filled++;
  seating.electedIn.set(candidate, bench.party.id);
}
