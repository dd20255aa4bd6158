import { bigSum, type Fraction, reduced } from "../../model/exact.ts";
import { scoreWeights, weightNeeded } from "../../model/games/scores.ts";
import type { Share } from "../../model/rules/types.ts";
import type { Indices } from "./types.ts";

/** The exact power of each weight, where a decision needs this share of them, or else more than half. */
export function powerIndices(weights: readonly number[], share?: Share): Indices[] {
  const { banzhaf, shapleyShubik, deeganPackel } = scoreWeights(weights, weightNeeded(weights, share));
  return weights.map((_, place) => ({
    banzhaf: partOf(banzhaf, place),
    shapleyShubik: partOf(shapleyShubik, place),
    deeganPackel: partOf(deeganPackel, place),
  }));
}

/** One amount over the sum of all. */
export function partOf(amounts: readonly bigint[], place: number): Fraction {
  return reduced(amounts[place] ?? 0n, bigSum(amounts) || 1n);
}
