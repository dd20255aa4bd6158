import type { Options } from "../law/index.ts";
import { allocate, LotNeededError } from "../law/index.ts";
import { onTotals } from "../model/election/slates.ts";
import type { Election } from "../model/election/types.ts";
import type { Allocation } from "../model/trace/types.ts";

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
