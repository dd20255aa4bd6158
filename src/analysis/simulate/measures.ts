import { sumOf } from "../../model/exact.ts";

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

export const MEASURES: readonly (keyof Measures)[] = [
  "listsWithSeats",
  "votesWithoutSeat",
  "percentWithoutSeat",
  "gallagher",
  "loosemoreHanby",
  "sainteLague",
  "effectiveParties",
  "effectivePartiesByVotes",
];

export function measure(lists: readonly { votes: number; seats: number }[]): Measures {
  const allVotes = sumOf(lists, ({ votes }) => votes);
  const filled = sumOf(lists, ({ seats }) => seats);
  const shares = lists
    .filter(({ votes, seats }) => votes > 0 || seats > 0)
    .map(({ votes, seats }) => ({ v: (100 * votes) / allVotes, s: filled === 0 ? 0 : (100 * seats) / filled }));
  const votesWithoutSeat = sumOf(lists, ({ votes, seats }) => (seats === 0 ? votes : 0));
  return {
    listsWithSeats: lists.filter(({ seats }) => seats > 0).length,
    votesWithoutSeat,
    percentWithoutSeat: (100 * votesWithoutSeat) / allVotes,
    gallagher: Math.sqrt(sumOf(shares, ({ s, v }) => (s - v) ** 2) / 2),
    loosemoreHanby: sumOf(shares, ({ s, v }) => Math.abs(s - v)) / 2,
    sainteLague: sumOf(shares, ({ s, v }) => (v === 0 ? 0 : (s - v) ** 2 / v)),
    effectiveParties: filled === 0 ? 0 : 100 ** 2 / sumOf(shares, ({ s }) => s ** 2),
    effectivePartiesByVotes: 100 ** 2 / sumOf(shares, ({ v }) => v ** 2),
  };
}
