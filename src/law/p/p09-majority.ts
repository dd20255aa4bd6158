// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP9
import { figure, isMoreThanHalf } from "../../model/exact.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Division, Party } from "../mechanics/division.ts";
import { giveTurnBack } from "../mechanics/division.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { drawLots } from "./p14-lots.ts";

/**
 * P 9: a list with more than half of the votes gets one more seat if it lacks a majority, at the cost of the last seat
 * awarded. Tells whether that happened.
 */
export function correctMajority(house: Division, sitting: Sitting): boolean {
  const winner = sitting.rules.majority && shortOfMajority(house, sitting.rules);
  if (!winner) return false;
  const loser = house.open > 0 ? undefined : findLoser(house, sitting);
  sitting.steps?.push({
    kind: "majority",
    article: "P9",
    to: winner.id,
    votes: figure(winner.votes),
    seats: winner.seats,
    from: loser?.id ?? null,
  });
  winner.seats++;
  if (loser) {
    loser.seats--;
    giveTurnBack(loser, house.lastStage);
  } else {
    house.open--;
  }
  return true;
}

/** The list that has more than half of the votes, and too few seats. */
export function shortOfMajority(house: Division, rules: Rules): Party | undefined {
  const winner = house.parties.find((party) => house.quota.isMajorityOf(party));
  return winner && !winner.pooled && !hasEnoughSeats(winner.seats, rules) ? winner : undefined;
}

/** Under article 2.80 of the Waterschapsbesluit, exactly half was enough. */
export function hasEnoughSeats(held: number, { seats, majorityUnderHalf }: Rules): boolean {
  return majorityUnderHalf ? 2 * held >= seats : isMoreThanHalf(held, seats);
}

/** In the trial of P 4.2 no lot is drawn, so that nobody loses a seat where one would be needed. */
function findLoser(house: Division, sitting: Sitting): Party | undefined {
  const lastRound = house.parties.filter(({ wonInRound }) => wonInRound === house.rounds);
  const drawn = drawLots({ article: "P9", among: lastRound, draws: 1 }, sitting);
  return drawn.length === 1 ? drawn[0] : undefined;
}
