import type { Figure } from "./fraction.ts";
import type { Whole } from "./whole.ts";
import { add } from "./whole.ts";

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** For a sum that may be past the safe integers. */
export function bigSum(values: readonly (Figure | bigint)[]): bigint {
  return values.reduce((total: bigint, value) => total + BigInt(value), 0n);
}

/** The votes of all lists together, which may be past the safe integers. */
export function totalVotes(lists: readonly { votes?: Whole }[]): Whole {
  return lists.reduce((total: Whole, { votes = 0 }) => add(total, votes), 0);
}
