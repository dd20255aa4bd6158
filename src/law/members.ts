import type { Slate } from "../election/slates.ts";
import type { Candidate, Id } from "../election/types.ts";
import type { Division, Party } from "./division.ts";
import { electByPreference } from "./p15-preference.ts";
import { placeCandidates } from "./p16-placement.ts";
import { electInListOrder } from "./p17-list-order.ts";
import { callCandidates } from "./p18-calls.ts";
import { rankList, rankSet } from "./p19-ranking.ts";
import { newSeating } from "./seating.ts";
import type { Sitting } from "./sitting.ts";

export interface Members {
  /** In order of election. */
  elected: Id[];
  /** For a list that is one set. */
  ranking?: Id[];
  /** For a group. */
  electedIn?: Map<Id, Id>;
}

/** P 15 to P 19: the seats of one list or group go to its candidates. */
export function electMembers(
  list: Party,
  slate: Slate,
  group: Division | undefined,
  needed: number,
  sitting: Sitting,
): Members {
  const { candidates = [], sets = [] } = slate;
  const preferred = electByPreference(list, candidates, needed, sitting);
  if (!group) {
    const elected = electInListOrder(list, candidates, preferred, sitting);
    return { elected, ranking: rankList(list.id, candidates, preferred, sitting) };
  }
  const seating = newSeating(list.id, group, sets);
  placeCandidates(preferred.elected, seating, sitting);
  callCandidates(seating, sitting);
  const totals = new Map(candidates.map((total) => [total.id, total]));
  for (const set of sets) {
    const inListOrder = (set.candidates as readonly Candidate[]).map(({ id }) => totals.get(id) as Candidate);
    rankSet(list.id, set.id, inListOrder, preferred, sitting);
  }
  return { elected: [...seating.electedIn.keys()], electedIn: seating.electedIn };
}
