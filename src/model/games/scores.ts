import { bigSum, type Whole } from "../exact.ts";
import { pastLimit } from "../limits.ts";
import type { Share } from "../rules/types.ts";
import { scoreByHalves } from "./by-halves.ts";
import { scoreByTotals } from "./by-totals.ts";
import { GAME_LIMITS, type Game, type Scores } from "./game.ts";

/** About how many coalitions are visited in the time that one column of the table of totals takes. */
const COALITIONS_PER_TOTAL: number = 200;

/** More than half of the total, or at least the given share of it. */
export function weightNeeded(weights: readonly Whole[], share?: Share): bigint {
  const total = bigSum(weights);
  if (!share) return total / 2n + 1n;
  const denominator = BigInt(share.denominator);
  return (total * BigInt(share.numerator) + denominator - 1n) / denominator;
}

export function isCountable(weights: readonly Whole[], needed: bigint): boolean {
  const players = weights.filter((weight) => weight > 0).length;
  return players <= GAME_LIMITS.players || fitsTotals(players, needed);
}

/** The exact scores of weights in any order. Those without weight score 0, and are left out of the counting. */
export function scoreWeights(weights: readonly Whole[], needed: bigint): Scores {
  const all = weights.map(BigInt);
  const ranked = all.filter((weight) => weight > 0n).sort((a, b) => Number(b - a));
  const { banzhaf, shapleyShubik, deeganPackel } = scoreGame({ weights: ranked, needed });
  const inOrder = (scores: readonly bigint[]): bigint[] => all.map((weight) => scores[ranked.indexOf(weight)] ?? 0n);
  return { banzhaf: inOrder(banzhaf), shapleyShubik: inOrder(shapleyShubik), deeganPackel: inOrder(deeganPackel) };
}

function scoreGame(game: Game): Scores {
  const players = game.weights.length;
  if (!isCountable(game.weights, game.needed)) {
    const what = {
      en: "lists in a vote with weights this large",
      nl: "lijsten in een stemming met zulke grote gewichten",
    };
    throw pastLimit(what, GAME_LIMITS.players, players);
  }
  const halvesAreSlow =
    players > GAME_LIMITS.players || 2 ** (players / 2) > COALITIONS_PER_TOTAL * Number(game.needed);
  return halvesAreSlow && fitsTotals(players, game.needed) ? scoreByTotals(game) : scoreByHalves(game);
}

function fitsTotals(players: number, needed: bigint): boolean {
  return players ** 2 * Number(needed) <= GAME_LIMITS.work;
}

/** For each total that loses: how many coalitions have at most that weight. With 42 players all are safe integers. */
type Losing = Float64Array;

/**
 * Counts only Banzhaf swings, by simple majority, for one division of the same house after another.
 * It redoes just the parties whose seats differ from the division before.
 */
export function swingCounter(houseSize: number): (seats: readonly number[]) => number[] {
  const losing: Losing = new Float64Array(Math.floor(houseSize / 2) + 1).fill(1);
  const present: number[] = [];
  return (seats) => {
    seats.forEach((weight, place) => {
      const before = present[place];
      if (weight === before) return;
      if (before !== undefined) dismiss(losing, before);
      admit(losing, weight);
      present[place] = weight;
    });
    let swings = 0;
    return seats.map((weight, place) => {
      if (weight !== seats[place - 1]) swings = swingsOf(losing, weight);
      return swings;
    });
  };
}

function admit(losing: Losing, weight: number): void {
  for (let total = losing.length - 1; total >= weight; total--) {
    losing[total] = (losing[total] ?? 0) + (losing[total - weight] ?? 0);
  }
}

function dismiss(losing: Losing, weight: number): void {
  for (let total = weight; total < losing.length; total++) {
    losing[total] = weight === 0 ? (losing[total] ?? 0) / 2 : (losing[total] ?? 0) - (losing[total - weight] ?? 0);
  }
}

/** The coalitions of the others that lose, less those that still lose with this player. */
function swingsOf(losing: Losing, weight: number): number {
  if (weight === 0) return 0;
  const most = losing.length - 1;
  // Those that lose with the player are all that are light enough, less those that hold it already, and so on.
  let losingWith = 0;
  for (let total = most - weight, sign = 1; total >= 0; total -= weight, sign = -sign) {
    losingWith += sign * (losing[total] ?? 0);
  }
  return (losing[most] ?? 0) - 2 * losingWith;
}
