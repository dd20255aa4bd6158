/* Ways of counting, and of reading seats, that several analyses share. */

import { allocate, LotNeededError, type Options, onTotals, outcomes } from "../law/index.ts";
import type { Election, Id } from "../model/election/types.ts";
import { KieswetError } from "../model/errors.ts";
import type { Count } from "../model/exact.ts";
import type { Allocation, Result } from "../model/trace/types.ts";

/** Seats at worst and at best. */
export interface SeatRange {
  least: Count;
  most: Count;
}

export function rangeOf(seats: readonly number[]): SeatRange {
  return { least: seats.reduce((a, b) => Math.min(a, b)), most: seats.reduce((a, b) => Math.max(a, b)) };
}

/** The lists that have fewer seats, and those that have more, in at least one pair of outcomes. Seats are in list order. */
export function whoMoves(
  ids: readonly Id[],
  before: readonly (readonly number[])[],
  after: readonly (readonly number[])[],
): { losers: Id[]; winners: Id[] } {
  const moving = (sign: number): Id[] =>
    ids.filter((_, at) =>
      after.some((has) => before.some((had) => Math.sign((has[at] ?? 0) - (had[at] ?? 0)) === sign)),
    );
  return { losers: moving(-1), winners: moving(1) };
}

/** The result of the work, or our reason for refusing it. */
export function attempt<Value>(work: () => Value): Value | KieswetError {
  try {
    return work();
  } catch (error) {
    if (error instanceof KieswetError) return error;
    throw error;
  }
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
export function todaysSeats(election: Election, options: Options | undefined): number[][] {
  const results =
    options?.seed === undefined ? outcomes(onTotals(election), options) : settledResults(election, options);
  return results.map(({ seats }) => election.lists.map(({ id }) => seats[id] ?? 0));
}

/** The first value that passes a test which stays true once it is. One past `to` if it never is. */
export function firstWhere(from: number, to: number, holds: (value: number) => boolean): number {
  let [low, high] = [from, to + 1];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
