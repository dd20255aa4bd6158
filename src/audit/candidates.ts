import type { Id } from "../model/election/types.ts";
import { byVotes, compare, ids, type Ratio, ratio, times, totalVotes } from "./exact.ts";
import { byCallsAlone, checkGroupMembers } from "./group-members.ts";
import { cite } from "./law.ts";
import { checkListVote } from "./list-vote.ts";
import { checkListOrder, checkPreference, type OverThreshold } from "./preference.ts";
import { checkRankings } from "./ranking.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";
import type { Person } from "./totals.ts";

/** What the steps give for one list, as the result has it. */
export interface Members {
  id: Id;
  /** Absent for a list without seats. */
  elected?: Id[];
  electedIn?: Record<Id, Id>;
  ranking?: Id[];
  setRanking?: Record<Id, Id[]>;
  /** Who would be elected if nobody passed the threshold. */
  byListOrder: () => Id[];
}

/** P 15 to P 19, for each list that is ranked and names all its candidates. */
export function checkCandidates(state: AuditState, lists: SeatedList[]): Members[] {
  const { rules } = state;
  const { preference, rankingShare, listVotes } = rules;
  const named = lists.filter((list) => isRanked(state, list) && !list.slate.named.includes(false));
  if (!preference || named.length === 0) return [];
  const quota = ratio(totalVotes(lists), rules.seats);
  const threshold = times(quota, preference.share);
  state.steps.take({ kind: "preference-threshold", article: cite(rules, "P15"), votes: threshold });
  const overThreshold = passing(threshold, preference.inclusive);
  const overRankingShare = rankingShare ? passing(times(quota, rankingShare), false) : overThreshold;
  return named.map((list) => {
    if (listVotes) return checkListVote(state, list, listVotes, overThreshold);
    const over = overThreshold(list.slate.people);
    return checkList(state, list, over, preference.reranks ? overRankingShare(list.slate.people) : []);
  });
}

function passing(needed: Ratio, inclusive: boolean): OverThreshold {
  return (people) => byVotes(people.filter(({ votes }) => compare(ratio(votes, 1), needed) > (inclusive ? -1 : 0)));
}

/** P 19.5. The proposal for a list vote ranks nobody. */
function isRanked({ rules, reading }: AuditState, { seats, pooled, inSeatedCombination }: SeatedList): boolean {
  if (seats > 0) return true;
  return reading.ranksSeatless && !pooled && !rules.listVotes && !!(rules.ranksEveryList || inSeatedCombination);
}

function checkList(state: AuditState, list: SeatedList, over: Person[], movingUp: Person[]): Members {
  const { id, seats, slate, group } = list;
  const preferred = checkPreference(state, id, seats, over);
  const rankings = (): Pick<Members, "ranking" | "setRanking"> =>
    checkRankings(state, slate, preferred, movingUp, over);
  if (!group) {
    const order = ids(slate.people);
    const seated = ids([...preferred.outright, ...preferred.drawn]);
    const elected = checkListOrder(state, id, seats - seated.length, order, seated);
    return { id, elected: seats > 0 ? elected : undefined, ...rankings(), byListOrder: () => order.slice(0, seats) };
  }
  const untouched = structuredClone(group);
  const electedIn = checkGroupMembers(state, slate, group, preferred);
  const byListOrder = (): Id[] => byCallsAlone(state, slate, untouched);
  return { id, elected: [...electedIn.keys()], electedIn: Object.fromEntries(electedIn), ...rankings(), byListOrder };
}
