import { allocate, LotNeededError, type Options, onTotals, outcomes } from "../law/index.ts";
import type { Election } from "../model/election/types.ts";
import type { Count } from "../model/exact.ts";
import type { Allocation, Result } from "../model/trace/types.ts";
import type { PossibleSeats } from "./margins/counter.ts";

/** Seats at worst and at best. */
export interface SeatRange {
  least: Count;
  most: Count;
}

export function rangeOf(seats: readonly number[]): SeatRange {
  return { least: seats.reduce((a, b) => Math.min(a, b)), most: seats.reduce((a, b) => Math.max(a, b)) };
}

/** `allocate`, but on list totals where a lot is open among districts or candidates only, which moves no list's seats. */
export function allocateToLists(election: Election, options: Options): Allocation & { tiedWithinList?: true } {
  try {
    return allocate(election, options);
  } catch (error) {
    if (!(error instanceof LotNeededError && election.lists.some((list) => list.candidates || list.districts)))
      throw error;
    return { ...allocate(onTotals(election), options), tiedWithinList: true };
  }
}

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

/** The seats as they stand: several ways where a lot is neither recorded nor simulated. */
export function todaysSeats(election: Election, options: Options | undefined): PossibleSeats {
  const results =
    options?.seed === undefined ? outcomes(onTotals(election), options) : settledResults(election, options);
  return results.map(({ seats }) => election.lists.map(({ id }) => seats[id] ?? 0));
}
