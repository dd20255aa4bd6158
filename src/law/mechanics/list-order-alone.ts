/* Not a rule of the law: who would have been elected if preference votes did not count. */

import type { ListSet } from "../../model/election/sets.ts";
import type { Candidate, Id } from "../../model/election/types.ts";
import { callCandidates } from "../p/p18-calls.ts";
import type { Division } from "./division.ts";
import { newGroupSeats } from "./group-seats.ts";
import type { Sitting } from "./sitting.ts";

export function firstInOrder(candidates: readonly Candidate[], seats: number): Id[] {
  return candidates.slice(0, seats).map(({ id }) => id);
}

/** P 17 and P 18 on a copy of the group's seats. No lot is drawn for this: all who are tied count as elected. */
export function calledInOrder(list: Id, division: Division, sets: readonly ListSet[], sitting: Sitting): Id[] {
  const copy = { ...division, parties: division.parties.map((party) => ({ ...party })), history: undefined };
  const group = newGroupSeats(list, copy, sets);
  callCandidates(group, { ...sitting, lots: undefined, steps: undefined, caveats: [] });
  return [...group.electedIn.keys()];
}
