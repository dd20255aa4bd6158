import type { Options } from "../law/index.ts";
import { allocate, LotNeededError } from "../law/index.ts";
import type { Election } from "../model/election/types.ts";
import type { Result } from "../model/trace/types.ts";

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
