import { figure } from "../exact/fraction.ts";
import { compareProducts } from "../exact/whole.ts";
import type { Division, Party } from "./division.ts";
import { drawLots } from "./p14-lots.ts";
import type { Sitting } from "./sitting.ts";

/**
 * P 9: a list with more than half of the votes gets one more seat if it lacks a majority, at the cost of the last seat
 * awarded. Tells whether that happened.
 */
export function correctMajority(house: Division, sitting: Sitting): boolean {
  const winner = house.parties.find(({ votes }) => compareProducts(votes, 2, house.totalVotes, 1) > 0);
  if (!winner || 2 * winner.seats > house.seats) return false;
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
    loser.turns &= ~house.lastTurn;
  } else {
    house.open--;
  }
  return true;
}

/** In the trial of P 4.2 no lot is drawn, so that nobody loses a seat where one would be needed. */
function findLoser(house: Division, sitting: Sitting): Party | undefined {
  const lastRound = house.parties.filter(({ wonInRound }) => wonInRound === house.rounds);
  const drawn = drawLots({ article: "P9", among: lastRound, draws: 1 }, sitting);
  return drawn.length === 1 ? drawn[0] : undefined;
}
