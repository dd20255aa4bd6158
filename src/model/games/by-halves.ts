import { sumOf } from "../exact.ts";
import { type Game, type Scores, worthBySize } from "./game.ts";

/** Winning coalitions, counted by size. There are fewer than 2^53, so plain numbers are exact. */
type BySize = Float64Array;

/**
 * Meets in the middle: every coalition is one of the large players joined with one of the small players.
 * The work is about 2^(players / 2), whatever the weights are.
 */
export function scoreByHalves({ weights, needed }: Game): Scores {
  const players = weights.length;
  const middle = Math.ceil(players / 2);
  const large = listCoalitions(weights.slice(0, middle), 0);
  const small = listCoalitions(weights.slice(middle), middle);

  const winning = countWinning([[large.all, small.all]], needed, players);
  // A winning coalition is minimal unless it also wins without its smallest member.
  const oversized = countWinning(
    [
      [large.all, small.trimmed],
      [large.trimmed, nobody()],
    ],
    needed,
    players,
  );

  const worth = worthBySize(players);
  // Each coalition is counted once for every member.
  const winners = Array.from(
    { length: players + 1 },
    (_, size) => sumOf(winning, (counts) => counts[size] ?? 0) / (size || 1),
  );
  // A player swings the winning coalitions that it is in, except those that already won without it.
  const swings = winning.map((counts) =>
    counts.map((count, size) => count - ((winners[size - 1] ?? 0) - (counts[size - 1] ?? 0))),
  );
  const minimal = winning.map((counts, player) =>
    counts.map((count, size) => count - (oversized[player]?.[size] ?? 0)),
  );
  return {
    banzhaf: swings.map((counts) => score(counts, worth.banzhaf)),
    shapleyShubik: swings.map((counts) => score(counts, worth.shapleyShubik)),
    deeganPackel: minimal.map((counts) => score(counts, worth.deeganPackel)),
  };
}

function score(counts: BySize, worth: readonly bigint[]): bigint {
  return worth.reduce((sum, value, size) => sum + value * BigInt(counts[size] ?? 0), 0n);
}

/** For each player, the winning coalitions with that player among all that join the two sides of a pair. */
function countWinning(pairs: readonly [Coalitions, Coalitions][], needed: bigint, players: number): BySize[] {
  const counts = Array.from({ length: players }, () => new Float64Array(players + 1));
  for (const [one, other] of pairs) {
    creditMembers(one, other, needed, counts);
    creditMembers(other, one, needed, counts);
  }
  return counts;
}

/**
 * Walks up one side and down the other: a partner that is heavy enough stays so for all heavier coalitions.
 * The partners are credited to the two ends of a mask, and to the members only afterwards, which saves most additions.
 */
function creditMembers(own: Coalitions, other: Coalitions, needed: bigint, counts: readonly BySize[]): void {
  const width = counts.length + 1;
  const lowBits = own.players >> 1;
  const low = new Float64Array(width << lowBits);
  const high = new Float64Array(width << (own.players - lowBits));
  const partners = new Float64Array(other.players + 1);
  let next = other.weights.length - 1;
  for (let index = 0; index < own.weights.length; index++) {
    const missing = needed - (own.weights[index] ?? 0n);
    for (; next >= 0 && (other.weights[next] ?? 0n) >= missing; next--) {
      const size = sizeOf(other.masks[next] ?? 0);
      partners[size] = (partners[size] ?? 0) + 1;
    }
    const mask = own.masks[index] ?? 0;
    const size = sizeOf(mask);
    addAt(low, (mask & ((1 << lowBits) - 1)) * width + size, partners);
    addAt(high, (mask >> lowBits) * width + size, partners);
  }
  spread(low, width, counts.slice(own.first));
  spread(high, width, counts.slice(own.first + lowBits));
}

/** Adds the row of each mask to the counts of its members. */
function spread(rows: Float64Array, width: number, counts: readonly BySize[]): void {
  for (let mask = 1; mask * width < rows.length; mask++) {
    const row = rows.subarray(mask * width, (mask + 1) * width);
    for (let bit = 0; mask >> bit > 0; bit++) {
      const member = counts[bit];
      if (member && (mask >> bit) & 1) addAt(member, 0, row);
    }
  }
}

function addAt(target: Float64Array, start: number, counts: BySize): void {
  for (let size = 0; size < counts.length; size++) {
    target[start + size] = (target[start + size] ?? 0) + (counts[size] ?? 0);
  }
}

/** Coalitions in rising order of weight. Bit i of a mask is the player `first` + i. */
interface Coalitions {
  first: number;
  players: number;
  /** A thousand safe integers together still fit in 63 bits. */
  weights: BigInt64Array;
  masks: Uint32Array;
}

/** Every coalition of some players, in two orders. */
interface Half {
  all: Coalitions;
  /** The coalitions that have members, each weighed without its smallest member. */
  trimmed: Coalitions;
}

/** Just the empty coalition. */
function nobody(): Coalitions {
  return { first: 0, players: 0, weights: new BigInt64Array(1), masks: new Uint32Array(1) };
}

/** `weights` run from large to small, so each player who joins is the smallest member so far. */
function listCoalitions(weights: readonly bigint[], first: number): Half {
  let all: Coalitions = { ...nobody(), first };
  let trimmed: Coalitions = { first, players: 0, weights: new BigInt64Array(0), masks: new Uint32Array(0) };
  for (const weight of weights) {
    trimmed = withNewPlayer(trimmed, all, 0n);
    all = withNewPlayer(all, all, weight);
  }
  return { all, trimmed };
}

/** Merges `kept` with the coalitions of `joined`, which gain the next player and `extra` weight. */
function withNewPlayer(kept: Coalitions, joined: Coalitions, extra: bigint): Coalitions {
  const weights = new BigInt64Array(kept.weights.length + joined.weights.length);
  const masks = new Uint32Array(weights.length);
  const bit = 1 << kept.players;
  for (let left = 0, right = 0, next = 0; next < weights.length; next++) {
    const without = kept.weights[left] ?? 0n;
    const including = (joined.weights[right] ?? 0n) + extra;
    const keep = right === joined.weights.length || (left < kept.weights.length && without <= including);
    weights[next] = keep ? without : including;
    masks[next] = keep ? (kept.masks[left++] ?? 0) : (joined.masks[right++] ?? 0) | bit;
  }
  return { first: kept.first, players: kept.players + 1, weights, masks };
}

const SIZES: Uint8Array = new Uint8Array(1 << 11);
for (let mask = 1; mask < SIZES.length; mask++) SIZES[mask] = (SIZES[mask >> 1] ?? 0) + (mask & 1);

/** The number of members, for masks of up to 22 players. */
function sizeOf(mask: number): number {
  return (SIZES[mask & 0x7ff] ?? 0) + (SIZES[mask >> 11] ?? 0);
}
