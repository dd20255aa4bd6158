import { compareProducts, compareWholes, type Fraction, fraction } from "../../../model/exact.ts";
import type { MethodRankingStep } from "../../../model/trace/method-steps.ts";
import type { Party } from "../../mechanics/division.ts";
import type { Sitting } from "../../mechanics/sitting.ts";
import {
  ARTICLE,
  awardLowerQuotas,
  type Contest,
  compareRemainders,
  drawAmong,
  type LastSeatOrder,
  noSolution,
} from "./contest.ts";

/** The order in which parties that hold their lower quota get one seat more. */
interface Ranking {
  by: MethodRankingStep["by"];
  compare(a: Party, b: Party): number;
  figure(party: Party, contest: Contest): Fraction | null;
}

const BY_REMAINDER: Ranking = {
  by: "remainder",
  compare: compareRemainders,
  figure: (party, { votes }) => fraction(party.remainder, votes),
};

const BY_VOTES_PER_SEAT: Ranking = {
  by: "votes-per-seat",
  compare: (a, b) => compareVotesPerSeat(a, b, 0),
  figure: ({ votes, seats }) => (seats === 0 ? null : fraction(votes, seats)),
};

/** Hamilton: the seats left after rounding down go to the largest remainders. */
export function divideByHamilton(contest: Contest, sitting: Sitting): LastSeatOrder {
  const holders = roundUp(contest, awardLowerQuotas(contest), BY_REMAINDER, sitting);
  return { holders, compare: compareRemainders };
}

/** Lowndes: they go to every party that has no seat yet, and then to the most votes per seat. */
export function divideByLowndes(contest: Contest, sitting: Sitting): LastSeatOrder {
  const open = awardLowerQuotas(contest);
  const seatless = contest.parties.filter(({ seats }) => seats === 0).length;
  if (seatless > open) {
    throw noSolution({
      en: `It gives a seat to each of the ${seatless} lists under the quota, and the other lists leave only ${open}.`,
      nl: `Zij geeft elk van de ${seatless} lijsten onder de kiesdeler een zetel, en de andere laten er ${open} over.`,
    });
  }
  return {
    holders: roundUp(contest, open, BY_VOTES_PER_SEAT, sitting),
    compare: (a, b) => compareVotesPerSeat(a, b, 1),
  };
}

/** Leaves out the `extra` seats that both have won since. Parties without a seat rank first, by their votes. */
function compareVotesPerSeat(a: Party, b: Party, extra: number): number {
  if (a.seats === b.seats) return compareWholes(a.votes, b.votes);
  return compareProducts(a.votes, b.seats - extra, b.votes, a.seats - extra);
}

function roundUp(contest: Contest, open: number, ranking: Ranking, sitting: Sitting): readonly Party[] {
  const winners = highest(contest.parties, open, ranking, sitting);
  sitting.steps?.push({
    kind: "method-ranking",
    article: ARTICLE,
    by: ranking.by,
    parties: contest.parties.map((party) => ({
      id: party.id,
      lowerQuota: party.seats,
      figure: ranking.figure(party, contest),
    })),
    lists: winners.map(({ id }) => id),
  });
  for (const winner of winners) winner.seats++;
  return winners;
}

/** The `count` highest, from the top down, with lots among those who share the last place. */
function highest(parties: readonly Party[], count: number, { compare }: Ranking, sitting: Sitting): Party[] {
  const ranked = parties.toSorted((a, b) => compare(b, a));
  const last = ranked[count - 1];
  if (!last) return [];
  const ahead = ranked.filter((party) => compare(party, last) > 0);
  const level = ranked.filter((party) => compare(party, last) === 0);
  return ahead.concat(drawAmong(level, count - ahead.length, sitting));
}
