import type { Election } from "../election/types.ts";
import { allocate } from "../engine/allocate.ts";
import { LotNeededError } from "../engine/lot-needed.ts";
import { onTotals } from "../engine/on-totals.ts";
import type { Options } from "../engine/setup.ts";
import type { Allocation } from "../trace/types.ts";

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
