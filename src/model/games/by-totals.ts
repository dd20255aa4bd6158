import { bigSum } from "../exact.ts";
import { type Game, type Scores, worthBySize } from "./game.ts";

/** A figure for the losing coalitions of each size (the row) and each weight (the column). */
type Table = bigint[][];

/** Counts coalitions by their total weight. The work is players² × the weight needed, which suits seats. */
export function scoreByTotals(game: Game): Scores {
  const weights = game.weights.map(Number);
  const needed = Number(game.needed);
  const worth = worthBySize(weights.length);
  const losing = emptyTable(weights.length, needed);
  losing[0]?.fill(1n, 0, 1);
  for (const weight of weights) admit(losing, weight);

  const swings = weights.map((weight) => {
    dismiss(losing, weight);
    const bySize = losing.map((row) => bigSum(row.slice(Math.max(0, needed - weight))));
    admit(losing, weight);
    return bySize;
  });
  const score = (values: readonly bigint[]): bigint[] =>
    swings.map((bySize) => bySize.reduce((sum, count, others) => sum + count * (values[others + 1] ?? 0n), 0n));
  return {
    banzhaf: score(worth.banzhaf),
    shapleyShubik: score(worth.shapleyShubik),
    deeganPackel: scoreMinimal(weights, needed, losing, worth.deeganPackel),
  };
}

/**
 * A minimal winning coalition takes on members from large to small and stops as soon as it wins. Going back from the
 * smallest player, `ahead` holds what all ways to finish a losing coalition with the players so far are worth.
 */
function scoreMinimal(weights: readonly number[], needed: number, losing: Table, worth: readonly bigint[]): bigint[] {
  const ahead = emptyTable(weights.length, needed);
  const scores = weights.toReversed().map((weight) => {
    dismiss(losing, weight);
    let score = 0n;
    ahead.forEach((row, size) => {
      for (let total = 0; total < needed; total++) {
        const joined = (total + weight >= needed ? worth[size + 1] : ahead[size + 1]?.[total + weight]) ?? 0n;
        score += (losing[size]?.[total] ?? 0n) * joined;
        row[total] = (row[total] ?? 0n) + joined;
      }
    });
    return score;
  });
  return scores.reverse();
}

function emptyTable(players: number, needed: number): Table {
  return Array.from({ length: players + 1 }, () => new Array<bigint>(needed).fill(0n));
}

function admit(table: Table, weight: number): void {
  for (let size = table.length - 1; size > 0; size--) carry(table[size - 1] ?? [], table[size] ?? [], weight, 1n);
}

function dismiss(table: Table, weight: number): void {
  for (let size = 1; size < table.length; size++) carry(table[size - 1] ?? [], table[size] ?? [], weight, -1n);
}

function carry(from: readonly bigint[], to: bigint[], weight: number, sign: bigint): void {
  for (let total = weight; total < to.length; total++) {
    const count = from[total - weight];
    if (count) to[total] = (to[total] ?? 0n) + sign * count;
  }
}
