/** Coalitions in rising order of weight. Bit i of a mask is the player `first` + i. */
export interface Coalitions {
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
export function nobody(): Coalitions {
  return { first: 0, players: 0, weights: new BigInt64Array(1), masks: new Uint32Array(1) };
}

/** `weights` run from large to small, so each player who joins is the smallest member so far. */
export function listCoalitions(weights: readonly bigint[], first: number): Half {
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

const SIZES: Uint8Array = Uint8Array.from({ length: 1 << 11 }, (_, mask) => mask.toString(2).split("1").length - 1);

/** The number of members, for masks of up to 22 players. */
export function sizeOf(mask: number): number {
  return (SIZES[mask & 0x7ff] ?? 0) + (SIZES[mask >> 11] ?? 0);
}
