import type { Id } from "../election/types.ts";
import type { Preference } from "../rules/types.ts";
import { byVotes, compare, ids, ratio, times, totalVotes } from "./exact.ts";
import { byCallsAlone, checkGroupMembers } from "./group-members.ts";
import { cite } from "./law.ts";
import { checkListVote } from "./list-vote.ts";
import { checkListOrder, checkPreference, type OverThreshold } from "./preference.ts";
import { checkRankings } from "./ranking.ts";
import type { SeatedList } from "./seats.ts";
import type { AuditState } from "./state.ts";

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
  const { preference, listVotes } = rules;
  const named = lists.filter((list) => isRanked(state, list) && !list.slate.named.includes(false));
  if (!preference || named.length === 0) return [];
  const threshold = times(ratio(totalVotes(lists), rules.seats), preference.share);
  state.steps.take({ kind: "preference-threshold", article: cite(rules, "P15"), votes: threshold });
  const overThreshold: OverThreshold = (people) =>
    byVotes(people.filter(({ votes }) => compare(ratio(votes, 1), threshold) > (preference.inclusive ? -1 : 0)));
  return named.map((list) =>
    listVotes
      ? checkListVote(state, list, listVotes, overThreshold)
      : checkList(state, list, preference, overThreshold),
  );
}

/** P 19.5. The proposal for a list vote ranks nobody. */
function isRanked({ rules, reading }: AuditState, { seats, pooled, inSeatedCombination }: SeatedList): boolean {
  if (seats > 0) return true;
  return reading.ranksSeatless && !pooled && !rules.listVotes && !!(rules.ranksEveryList || inSeatedCombination);
}

function checkList(
  state: AuditState,
  list: SeatedList,
  { reranks }: Preference,
  overThreshold: OverThreshold,
): Members {
  const { id, seats, slate, group } = list;
  const over = overThreshold(slate.people);
  const preferred = checkPreference(state, id, seats, over);
  const rankings = (): Pick<Members, "ranking" | "setRanking"> =>
    checkRankings(state, slate, preferred, reranks ? over : []);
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
