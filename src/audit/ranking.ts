import type { Id } from "../election/types.ts";
import type { Members } from "./candidates.ts";
import { firstDifference } from "./compare.ts";
import { byVotes, ids } from "./exact.ts";
import type { Preferred } from "./preference.ts";
import { type AuditState, spend } from "./state.ts";
import type { Person, Slate, TotalledList } from "./totals.ts";

/** P 19: the new order of a list, or of each set of a group. `movingUp` are those to whom P 19.2 applies. */
export function checkRankings(
  state: AuditState,
  list: TotalledList,
  preferred: Preferred,
  movingUp: Person[],
): Pick<Members, "ranking" | "setRanking"> {
  const rank = (slate: Slate, set?: Id): Id[] => {
    spend(state, movingUp.length + preferred.outright.length + preferred.drawn.length);
    const candidates = newOrder(slate, preferred, movingUp);
    state.steps.take({ kind: "ranking", article: "P19", list: list.id, set, candidates });
    return candidates;
  };
  const { sets } = list;
  if (!sets || sets.length < 2) return { ranking: rank(list) };
  const setRanking = Object.fromEntries(sets.map((set) => [set.id, rank(set, set.id)]));
  // P 19.2 can also be read as going by the votes on the set.
  const moves = new Set(ids(movingUp));
  const byOwnVotes = (set: Slate): Id[] =>
    newOrder(
      set,
      preferred,
      set.people.filter(({ id }) => moves.has(id)),
    );
  if (sets.some((set) => firstDifference(byOwnVotes(set), setRanking[set.id]))) {
    state.caveats.push({ code: "unsettled-ranking-in-group", list: list.id });
  }
  return { setRanking };
}

/**
 * Those elected by preference, the others over the threshold, then the rest. The first two go by their votes and then
 * by this list's order, but those who won a lot stand in the order drawn.
 */
function newOrder({ people }: Slate, { outright, drawn }: Preferred, movingUp: Person[]): Id[] {
  const inOrder = (some: Person[]): Id[] => {
    const totals = new Map(some.map((person) => [person.id, person]));
    return ids(byVotes(people.flatMap(({ id }) => totals.get(id) ?? [])));
  };
  const onList = new Set(ids(people));
  const order = [...inOrder(outright), ...ids(drawn), ...inOrder(movingUp), ...onList];
  return [...new Set(order)].filter((id) => onList.has(id));
}
