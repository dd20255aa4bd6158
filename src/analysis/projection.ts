/*
 * The seats that the rounding of a poll leaves open. Once the total is fixed, so is the quota. A list's claim to its nth
 * seat then depends on its own votes alone and rises with them, and P 6 to P 9 give the seats to the strongest claims.
 * The law's own quota tells who passes a bar and which seats are full. The order of the stages is restated, since no
 * count can try every share, and a brute force holds it equal to the engine under every set of rules.
 */

import { asEachBody, hasEnoughSeats, Quota } from "../law/index.ts";
import { listTotals } from "../model/election/slates.ts";
import type { Election, Id } from "../model/election/types.ts";
import { compareProducts, isMoreThanHalf, sumOf, type Whole } from "../model/exact.ts";
import { lawFor } from "../model/rules/statute.ts";
import type { Rules } from "../model/rules/types.ts";
import { firstWhere, rangeOf, type SeatRange } from "./seats.ts";

/** Shares are tried in steps of about one in this many. */
const FINENESS: number = 1e12;

/** Lists × the seats that their rounding spans, at most. A poll of 30 lists in whole percentages comes to 3,150. */
const MOST_WORK: number = 20_000;

/**
 * What the rounding of a poll leaves open: each list's least and most seats, over the figures as given and all shares
 * that round to them and add up to 100%. Figures that cannot add up to that keep the sum that they have.
 * Undefined for real votes, and null where it is not worked out.
 */
export function seatRanges(election: Election, rules: Rules): Record<Id, SeatRange> | null | undefined {
  if (!election.projection) return undefined;
  if (dependsOnBody(election, rules)) return null;
  const { whole, precision } = election.projection;
  const lists = listTotals(election);
  const work = lists.length ** 2 * (2 + (rules.seats * precision) / whole);
  const given = sumOf(lists, ({ votes }) => votes);
  if (!isCovered(election, rules) || work > MOST_WORK || Math.max(given, whole) > FINENESS) return null;

  const scale = 2 * Math.ceil(FINENESS / Math.max(given, whole));
  const around = (below: number, above: number): VoteRange[] =>
    lists.map(({ votes }, place) => ({
      low: Math.max(0, votes * scale - below),
      high: votes * scale + above,
      pooled: election.lists[place]?.pooled,
    }));
  // A half rounds up.
  const unrounded = around((precision * scale) / 2, (precision * scale) / 2 - 1);
  const reachable = (total: number): boolean =>
    sumOf(unrounded, ({ low }) => low) <= total && total <= sumOf(unrounded, ({ high }) => high);
  const found = [
    rangesWithin(around(0, 0), given * scale, rules),
    rangesWithin(unrounded, (reachable(whole * scale) ? whole : given) * scale, rules),
  ];
  const ranges = lists.map((list, place) => ({
    ...list,
    range: rangeOf(found.flatMap((each) => Object.values(each[place] ?? {}))),
  }));
  if (ranges.some(({ candidates, range }) => candidates !== null && candidates < range.most)) return null;
  return Object.fromEntries(ranges.map(({ id, range }) => [id, range]));
}

/** Whether the body is assumed, and those that it could be divide their seats by different rules. */
function dependsOnBody(election: Election, { seats }: Rules): boolean {
  const laws = asEachBody(election).map(({ body, date, college }) => {
    // These concern candidates, and there are no ranges where a list could run out of them.
    const { preference: _, ranksEveryList: __, exhaustion: ___, ...law } = lawFor(body, seats, date, college);
    return JSON.stringify(law);
  });
  return new Set(laws).size > 1;
}

/** Under these a list's claims depend on the votes of others too. */
function isCovered({ combinations = [] }: Election, rules: Rules): boolean {
  return rules.method === "kieswet" && !rules.reconstruction && !(rules.combinations && combinations.length > 0);
}

/** An earlier stage goes first, and within a stage the higher `figure / per`. */
interface Claim {
  stage: number;
  figure: Whole;
  per: number;
}

/** Undefined where a list with these votes cannot get that seat at all. */
type ClaimOf = (votes: number, seat: number) => Claim | undefined;

const CERTAIN: Claim = { stage: 0, figure: 0, per: 1 };

function claimsUnder(rules: Rules, total: number): ClaimOf {
  const { seats, threshold, remainderThreshold } = rules;
  const quota = new Quota(total, seats);
  // All the votes are the quota of a house of one.
  const toBeAdmitted = threshold
    ? (threshold.of === "quota" ? quota : new Quota(total, 1)).fewestVotesOver(threshold.share, true)
    : 0;
  const toUseRemainder = remainderThreshold ? quota.fewestVotesOver(remainderThreshold, true) : 0;
  return (votes, seat) => {
    const admitted = votes > 0 && votes >= toBeAdmitted;
    const full = admitted ? quota.timesIn(votes) : 0;
    const byMajority = rules.majority && isMoreThanHalf(votes, total) && !hasEnoughSeats(full, rules);
    if (seat <= full + Number(byMajority)) return CERTAIN;
    if (!admitted) return undefined;
    const byAverage: Claim = { stage: 3, figure: votes, per: seat };
    if (rules.residualSeats === "averages") return byAverage;
    const remainders = Number(votes >= toUseRemainder);
    if (seat === full + remainders) return { stage: 1, figure: quota.remainderOf(votes, full), per: 1 };
    return seat === full + remainders + 1 ? { ...byAverage, stage: 2 } : byAverage;
  };
}

/** Positive where the first is the stronger, and zero where a lot would decide. */
function compareClaims(a: Claim, b: Claim): number {
  return b.stage - a.stage || compareProducts(a.figure, b.per, b.figure, a.per);
}

/** The votes that a list may have, both ends included. */
export interface VoteRange {
  low: number;
  high: number;
  pooled?: boolean | undefined;
}

interface Rival {
  /** How many of its claims go before another list's, at its lowest votes. */
  ahead: number;
  /** The fewest and the most votes that it can have, by the number of further claims that then go first. */
  fewest: number[];
  most: number[];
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
        ? totalsByGain(rivals, "most", Math.max).some((held, gain) => gain <= room && held >= total - votes)
        : !totalsByGain(rivals, "fewest", Math.min).some((held, gain) => gain > room && held <= total - votes);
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
  return { ahead, fewest: [list.low, ...steps], most: [...steps.map((votes) => votes - 1), list.high] };
}

/** A knapsack: for each number of claims that the rivals gain together, the best sum of their votes. */
function totalsByGain(rivals: readonly Rival[], end: "fewest" | "most", best: typeof Math.max): number[] {
  let totals = [0];
  for (const rival of rivals) {
    const next: number[] = [];
    totals.forEach((held, gain) => {
      rival[end].forEach((votes, more) => {
        next[gain + more] = best(held + votes, next[gain + more] ?? held + votes);
      });
    });
    totals = next;
  }
  return totals;
}
