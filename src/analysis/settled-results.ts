import type { Election } from "../election/types.ts";
import { allocate } from "../engine/allocate.ts";
import { LotNeededError } from "../engine/lot-needed.ts";
import type { Options } from "../engine/setup.ts";
import type { Result } from "../trace/types.ts";

/**
 * The results of an election whose seats are settled: one, or several where a lot is open among districts or
 * candidates only. An open lot that could move a seat between lists throws.
 */
export function settledResults(election: Election, options: Options | undefined): [Result, ...Result[]] {
  try {
    return [allocate(election, options)];
  } catch (error) {
    const [first, ...others] = (error instanceof LotNeededError && error.outcomes) || [];
    if (!first || others.some(({ seats }) => JSON.stringify(seats) !== JSON.stringify(first.seats))) throw error;
    return [first, ...others];
  }
}
