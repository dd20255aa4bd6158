export const POWER_INDICES: readonly PowerIndex[] = ["banzhaf", "shapleyShubik", "deeganPackel"];

export type PowerIndex = "banzhaf" | "shapleyShubik" | "deeganPackel";

/** A vote in which a coalition wins with `needed` or more. The weights are positive and run from large to small. */
export interface Game {
  weights: readonly bigint[];
  needed: bigint;
}

/** For each index a whole number per player. A player's power is its part of their sum. */
export type Scores = Record<PowerIndex, bigint[]>;

/**
 * What one coalition adds to the score of a member, by the size of the coalition.
 * Banzhaf counts each swing once, and Shapley-Shubik once for each order of the players that leads to it.
 * Deegan-Packel shares each minimal winning coalition equally among its members.
 */
export function worthBySize(players: number): Record<PowerIndex, bigint[]> {
  const factorials = [1n];
  for (let count = 1; count <= players; count++) factorials.push((factorials.at(-1) ?? 1n) * BigInt(count));
  const factorial = (count: number): bigint => factorials[count] ?? 0n;
  return {
    banzhaf: factorials.map(() => 1n),
    shapleyShubik: factorials.map((_, size) => factorial(size - 1) * factorial(players - size)),
    deeganPackel: factorials.map((_, size) => (size === 0 ? 0n : factorial(players) / BigInt(size))),
  };
}

type Limit = "players" | "work";

/** The power in a vote is counted if the vote is within either of these. */
export const GAME_LIMITS: Readonly<Record<Limit, number>> = {
  /** Players with any weight, whatever the weights are. */
  players: 42,
  /** Those players, squared, × the weight needed to win. */
  work: 10_000_000,
};
