/** Unreduced. A denominator of 0 ranks above every other; two of those rank by their numerators. */
export interface Ratio {
  numerator: bigint;
  denominator: bigint;
}

export function ratio(numerator: bigint | number, denominator: bigint | number): Ratio {
  return { numerator: BigInt(numerator), denominator: BigInt(denominator) };
}

/** Positive if `a` is the greater. */
export function compare(a: Ratio, b: Ratio): number {
  if (a.denominator === b.denominator) return Number(a.numerator - b.numerator);
  return Number(a.numerator * b.denominator - b.numerator * a.denominator);
}

export function times(a: Ratio, b: { numerator: number; denominator: number }): Ratio {
  return ratio(a.numerator * BigInt(b.numerator), a.denominator * BigInt(b.denominator));
}

export function isUnder(votes: bigint, needed: Ratio): boolean {
  return compare(ratio(votes, 1), needed) < 0;
}

export function totalVotes(items: readonly { votes: bigint }[]): bigint {
  return items.reduce((sum, { votes }) => sum + votes, 0n);
}

export function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** Most votes first. Equal votes keep their order. */
export function byVotes<Item extends { votes: bigint }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => Number(b.votes - a.votes));
}

export function ids(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

/** Those with the highest figure, or with `sign` −1 the lowest. */
export function extremes<Item extends { figure: Ratio }>(items: readonly Item[], sign: 1 | -1): Item[] {
  if (items.length === 0) return [];
  const { figure } = items.reduce((a, b) => (sign * compare(b.figure, a.figure) > 0 ? b : a));
  return items.filter((item) => compare(item.figure, figure) === 0);
}

/** In the order in which the keys first appear. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
