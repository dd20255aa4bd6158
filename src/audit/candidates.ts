import type { Id } from "../election/types.ts";
import type { Preference } from "../rules/types.ts";
import { asArray } from "./compare.ts";
import { checkContest, namedWinners } from "./contest.ts";
import { byVotes, compare, ids, type Ratio, ratio, times, totalVotes } from "./exact.ts";
import { checkGroupMembers } from "./group-members.ts";
import { cite } from "./law.ts";
import type { SeatedList } from "./seats.ts";
import { type AuditState, spend } from "./state.ts";
import type { Person, Slate } from "./totals.ts";

/** What the steps give for one list, as the result has it. */
export interface Members {
  id: Id;
  elected: Id[];
  electedIn?: Record<Id, Id>;
  ranking?: Id[];
}

/** P 15 to P 19, for each list that has seats and names all its candidates. */
export function checkCandidates(state: AuditState, lists: SeatedList[]): Members[] {
  const { rules } = state;
  const { preference } = rules;
  const named = lists.filter(({ seats, slate }) => seats > 0 && !slate.named.includes(false));
  if (!preference || named.length === 0) return [];
  const threshold = times(ratio(totalVotes(lists), rules.seats), preference.share);
  state.steps.take({ kind: "preference-threshold", article: cite(rules, "P15"), votes: threshold });
  return named.map((list) => checkList(state, list, preference, threshold));
}

function checkList(state: AuditState, list: SeatedList, preference: Preference, threshold: Ratio): Members {
  const { id, slate, group } = list;
  const isOver = ({ votes }: Person): boolean => compare(ratio(votes, 1), threshold) > (preference.inclusive ? -1 : 0);
  const over = byVotes(slate.people.filter(isOver));
  const preferred = checkPreference(state, list, over);
  const rank = (set: Slate): Id[] => {
    spend(state, over.length);
    const ranking = newOrder(set, preferred, over, preference.reranks);
    state.steps.take({ kind: "ranking", article: "P19", list: id, set: group && set.id, candidates: ranking });
    return ranking;
  };
  if (!group) return { id, elected: checkListOrder(state, list, ids(preferred)), ranking: rank(slate) };
  const electedIn = checkGroupMembers(state, slate, group, preferred);
  slate.sets?.forEach(rank);
  return { id, elected: [...electedIn.keys()], electedIn: Object.fromEntries(electedIn) };
}

/** P 15: those over the threshold are elected in the order of their votes, as far as the seats go. */
function checkPreference(state: AuditState, { id: list, seats }: SeatedList, over: Person[]): Person[] {
  const rivals = over.map(({ id, votes }) => ({
    id,
    votes,
    names: [{ list, candidate: id }],
    figure: ratio(votes, 1),
  }));
  const expected = { kind: "preference", article: cite(state.rules, "P15"), list, seats };
  const { claim, refute } = state.steps.announced(expected, () => ({ elected: ids(over).slice(0, seats) }));
  const claimed = namedWinners(rivals, asArray(claim.elected), Math.min(seats, over.length), refute);
  const elected = [...checkContest(state, { rivals, claimed, room: seats, tie: { article: "P15", list }, refute })];
  const inOrder = [...new Set([...elected, ...rivals])].map(({ id, votes }) => ({ id, votes }));
  state.steps.take({ ...expected, over: inOrder, elected: ids(elected) });
  return elected;
}

/** P 17: the other seats go down the list. Returns all who are elected. */
function checkListOrder({ steps }: AuditState, { id, seats, slate }: SeatedList, preferred: Id[]): Id[] {
  const all = [...new Set([...preferred, ...ids(slate.people)])].slice(0, seats);
  const elected = all.slice(preferred.length);
  if (seats > preferred.length) steps.take({ kind: "list-order", article: "P17", list: id, elected });
  return all;
}

/**
 * P 19: those elected by preference, the others over the threshold, then the rest. The first two go by their totals
 * and then by this list's order, but those who won a lot stand in the order drawn.
 */
function newOrder({ people }: Slate, preferred: Person[], over: Person[], reranks: boolean): Id[] {
  const inOrder = (some: Person[]): Id[] => {
    const totals = new Map(some.map((person) => [person.id, person]));
    return ids(byVotes(people.flatMap(({ id }) => totals.get(id) ?? [])));
  };
  const onList = new Set(ids(people));
  const drawn = preferred.filter(({ votes }) => votes === over[preferred.length]?.votes);
  const outright = inOrder(preferred.slice(0, preferred.length - drawn.length));
  const order = [...outright, ...ids(drawn), ...(reranks ? inOrder(over) : []), ...onList];
  return [...new Set(order)].filter((id) => onList.has(id));
}
