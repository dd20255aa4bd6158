import type { ListSet } from "../../model/election/sets.ts";
import type { Candidate, Id } from "../../model/election/types.ts";
import { electByPreference } from "../p/p15-preference.ts";
import { placeCandidates } from "../p/p16-placement.ts";
import { electInListOrder } from "../p/p17-list-order.ts";
import { callCandidates } from "../p/p18-calls.ts";
import { rankList, rankSets } from "../p/p19-ranking.ts";
import type { Division } from "./division.ts";
import { newGroupSeats } from "./group-seats.ts";
import type { ListResult, Members, Sitting, VotesNeeded } from "./sitting.ts";

/** P 15 to P 19: the seats of one list or group go to its candidates. */
export function electMembers(
  { list, slate, group: division }: ListResult,
  { needed, toMoveUp }: VotesNeeded,
  sitting: Sitting,
): Members {
  const { candidates = [], sets = [] } = slate;
  const preferred = electByPreference(list, candidates, needed, sitting);
  if (sets.length <= 1) {
    const elected = electInListOrder(list, candidates, preferred, sitting);
    const passedOthers = preferred.elected.some((candidate) => candidates.indexOf(candidate) >= list.seats);
    const byOrderAlone = passedOthers ? firstInOrder(candidates, list.seats) : undefined;
    return { elected, ranking: rankList(list.id, candidates, preferred, toMoveUp, sitting), byOrderAlone };
  }
  if (!division) return { elected: [], setRanking: rankSets(slate, preferred, toMoveUp, sitting) };
  const byOrderAlone = sitting.steps && calledInOrder(list.id, division, sets, sitting);
  const group = newGroupSeats(list.id, division, sets);
  placeCandidates(preferred, group, sitting);
  callCandidates(group, sitting);
  const { electedIn } = group;
  return {
    elected: [...electedIn.keys()],
    electedIn,
    setRanking: rankSets(slate, preferred, toMoveUp, sitting),
    byOrderAlone,
  };
}

/** Not a rule of the law: who would have been elected if preference votes did not count. */
export function firstInOrder(candidates: readonly Candidate[], seats: number): Id[] {
  return candidates.slice(0, seats).map(({ id }) => id);
}

/** The same for a group, by P 17 and P 18 on a copy of its seats. No lot is drawn: all who are tied count as elected. */
function calledInOrder(list: Id, division: Division, sets: readonly ListSet[], sitting: Sitting): Id[] {
  const copy = { ...division, parties: division.parties.map((party) => ({ ...party })), history: undefined };
  const group = newGroupSeats(list, copy, sets);
  callCandidates(group, { ...sitting, lots: undefined, steps: undefined, caveats: [] });
  return [...group.electedIn.keys()];
}
