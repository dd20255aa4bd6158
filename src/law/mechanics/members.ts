import type { Slate } from "../../model/election/slates.ts";
import type { Id } from "../../model/election/types.ts";
import { electByPreference } from "../p/p15-preference.ts";
import { placeCandidates } from "../p/p16-placement.ts";
import { electInListOrder } from "../p/p17-list-order.ts";
import { callCandidates } from "../p/p18-calls.ts";
import { rankList, rankSets } from "../p/p19-ranking.ts";
import { awardListSeats } from "../variants/list-vote.ts";
import type { Division, Party } from "./division.ts";
import { newGroupSeats } from "./group-seats.ts";
import { calledInOrder, firstInOrder } from "./list-order-alone.ts";
import type { Sitting } from "./sitting.ts";

export interface Members {
  /** In order of election. */
  elected: Id[];
  /** For a list that is one set. */
  ranking?: Id[];
  /** For a group. */
  setRanking?: Map<Id, Id[]>;
  /** For a group with seats. */
  electedIn?: Map<Id, Id>;
  /** Whom list order alone would have elected. Absent where that must be the same members, or no trace is kept. */
  byOrderAlone?: Id[] | undefined;
}

/** P 15 to P 19: the seats of one list or group go to its candidates. */
export function electMembers(
  list: Party,
  slate: Slate,
  division: Division | undefined,
  { needed, toMoveUp }: { needed: number; toMoveUp: number },
  sitting: Sitting,
): Members {
  const { candidates = [], sets = [] } = slate;
  const { listVotes } = sitting.rules;
  if (listVotes) {
    const { elected, others, candidateSeats } = awardListSeats(list, slate, listVotes, sitting);
    const rest = { id: list.id, seats: candidateSeats };
    const preferred = electByPreference(rest, others, needed, sitting);
    const byOrderAlone = elected.concat(firstInOrder(others, candidateSeats));
    return { elected: elected.concat(electInListOrder(rest, others, preferred, sitting)), byOrderAlone };
  }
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
