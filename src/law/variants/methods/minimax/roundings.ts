import { bigSum, compareWholes, sumOf } from "../../../../model/exact.ts";
import type { Party } from "../../../mechanics/division.ts";
import { compareRemainders } from "../contest.ts";

/** The seats of each party, in the order of the contest. */
export type Seats = readonly number[];

/**
 * Parties with the same lower quota and some remainder. None may get fewer seats than one with fewer votes, so all
 * there is to choose is how many go up, counting from the top.
 */
export interface Tier {
  /** Their places in the contest, from most votes to fewest. */
  readonly places: readonly number[];
  readonly fewest: number;
  readonly most: number;
}

/** Every rounding that criterion F admits. The parties hold their lower quotas. */
export function admissibleTiers(parties: readonly Party[]): Tier[] {
  const tiers = new Map<number, number[]>();
  for (const [place, party] of [...parties.entries()].sort(([, a], [, b]) => compareWholes(b.votes, a.votes))) {
    if (party.remainder > 0) tiers.set(party.seats, [...(tiers.get(party.seats) ?? []), place]);
  }
  return [...tiers.values()].map((places) => ({ places, fewest: 0, most: places.length }));
}

/**
 * The roundings that are best by criterion N, which are Hamilton's. The largest complaint is one seat, plus the
 * largest remainder that is rounded down, less the smallest that is rounded up. Only Hamilton keeps that within a seat.
 */
export function hamiltonTiers(parties: readonly Party[], open: number): Tier[] {
  const last = parties.toSorted((a, b) => compareRemainders(b, a))[open - 1];
  const leads = parties.map((party) => (last ? compareRemainders(party, last) : -1));
  return admissibleTiers(parties).map(({ places }) => ({
    places,
    fewest: places.filter((place) => leads[place] === 1).length,
    most: places.filter((place) => leads[place] !== -1).length,
  }));
}

export function countRoundings(tiers: readonly Tier[], open: number): bigint {
  let ways: bigint[] = Array.from({ length: open + 1 }, (_, seats) => (seats === 0 ? 1n : 0n));
  for (const { fewest, most } of tiers) {
    const before = ways;
    ways = before.map((_, seats) => bigSum(before.slice(Math.max(0, seats - most), Math.max(0, seats - fewest + 1))));
  }
  return ways[open] ?? 0n;
}

/** Visits each way to share the `open` seats among the tiers. */
export function forEachRounding(
  tiers: readonly Tier[],
  lower: Seats,
  open: number,
  visit: (seats: Seats) => void,
): void {
  const seats = [...lower];
  const after = tiers.map((_, index) => ({
    fewest: sumOf(tiers.slice(index + 1), ({ fewest }) => fewest),
    most: sumOf(tiers.slice(index + 1), ({ most }) => most),
  }));

  function share(index: number, left: number): void {
    const [tier, rest] = [tiers[index], after[index]];
    if (!tier || !rest) {
      visit([...seats]);
      return;
    }
    for (let up = Math.min(tier.most, left - rest.fewest); up >= Math.max(tier.fewest, left - rest.most); up--) {
      tier.places.forEach((place, rank) => {
        seats[place] = (lower[place] ?? 0) + (rank < up ? 1 : 0);
      });
      share(index + 1, left - up);
    }
  }
  share(0, open);
}
