import { sumOf } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { SeatRange } from "../seat-range.ts";
import { type Claim, type ClaimOf, claimsUnder, compareClaims } from "./claims.ts";

/** The votes that a list may have, both ends included. */
export interface VoteRange {
  low: number;
  high: number;
  pooled?: boolean | undefined;
}

/** How many claims of a list go before another's at its lowest votes, and the votes from which one more does, and so on. */
interface Rival extends VoteRange {
  ahead: number;
  steps: number[];
}

/** The least and most seats of each list, over all votes within the ranges that add up to `total`, and all lots. */
export function rangesWithin(lists: readonly VoteRange[], total: number, rules: Rules): SeatRange[] {
  const claimOf = claimsUnder(rules, total);
  return lists.map((own, place) => {
    if (own.pooled) return { least: 0, most: 0 };
    const others = lists.toSpliced(place, 1);
    // A vote that goes from another list to this one never costs it a seat, so only its own extremes matter.
    const gets = (seat: number, atBest: boolean): boolean => {
      const votes = atBest
        ? Math.min(own.high, total - sumOf(others, ({ low }) => low))
        : Math.max(own.low, total - sumOf(others, ({ high }) => high));
      const claim = claimOf(votes, seat);
      if (!claim) return false;
      const goesFirst = (other: Claim): boolean => compareClaims(other, claim) >= Number(atBest);
      const rivals = others.map((other) => rivalOf(other, rules.seats, claimOf, goesFirst));
      const room = rules.seats - seat - sumOf(rivals, ({ ahead }) => ahead);
      if (room < 0) return false;
      // At best the others use up their votes without filling that room. At worst they have enough to overfill it.
      return atBest
        ? totalsByGain(rivals, mostVotes, Math.max).some((held, gain) => gain <= room && held >= total - votes)
        : !totalsByGain(rivals, fewestVotes, Math.min).some((held, gain) => gain > room && held <= total - votes);
    };
    const seats = (atBest: boolean): number => firstWhere(1, rules.seats, (seat) => !gets(seat, atBest)) - 1;
    return { least: seats(false), most: seats(true) };
  });
}

function rivalOf(list: VoteRange, seats: number, claimOf: ClaimOf, goesFirst: (claim: Claim) => boolean): Rival {
  const isAhead = (votes: number, seat: number): boolean => {
    const claim = list.pooled ? undefined : claimOf(votes, seat);
    return claim !== undefined && goesFirst(claim);
  };
  const aheadWith = (votes: number): number => firstWhere(1, seats, (seat) => !isAhead(votes, seat)) - 1;
  const ahead = aheadWith(list.low);
  const steps = Array.from({ length: aheadWith(list.high) - ahead }, (_, gain) =>
    firstWhere(list.low, list.high, (votes) => isAhead(votes, ahead + gain + 1)),
  );
  return { ...list, ahead, steps };
}

/** By the number of claims that it gains. */
function fewestVotes({ low, steps }: Rival): number[] {
  return [low, ...steps];
}

function mostVotes({ high, steps }: Rival): number[] {
  return [...steps.map((votes) => votes - 1), high];
}

/** A knapsack: for each number of claims that the rivals gain together, the best sum of their votes. */
function totalsByGain(rivals: readonly Rival[], votesOf: (rival: Rival) => number[], best: typeof Math.max): number[] {
  return rivals.map(votesOf).reduce(
    (totals, options) => {
      const next: number[] = [];
      totals.forEach((held, gain) => {
        options.forEach((votes, more) => {
          next[gain + more] = best(held + votes, next[gain + more] ?? held + votes);
        });
      });
      return next;
    },
    [0],
  );
}

/** For a test that stays true once it is. One past `to` if it never is. */
function firstWhere(from: number, to: number, holds: (value: number) => boolean): number {
  let [low, high] = [from, to + 1];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
