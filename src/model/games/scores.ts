import type { Whole } from "../exact.ts";
import { bigSum } from "../exact.ts";
import { pastLimit } from "../limits.ts";
import type { Share } from "../rules/types.ts";
import { scoreByHalves } from "./by-halves.ts";
import { scoreByTotals } from "./by-totals.ts";
import type { Game, Scores } from "./game.ts";
import { GAME_LIMITS } from "./limits.ts";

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
