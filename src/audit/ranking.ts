import type { Id } from "../model/election/types.ts";
import type { Members } from "./candidates.ts";
import { firstDifference } from "./compare.ts";
import { byVotes, ids } from "./exact.ts";
import type { Preferred } from "./preference.ts";
import { type AuditState, spend } from "./state.ts";
import type { Person, Slate, TotalledList } from "./totals.ts";

/**
 * P 19: the new order of a list, or of each set of a group. `movingUp` are those to whom P 19.2 applies, and `over`
 * those over the threshold of P 15.
 */
export function checkRankings(
  state: AuditState,
  list: TotalledList,
  preferred: Preferred,
  movingUp: Person[],
  over: Person[],
): Pick<Members, "ranking" | "setRanking"> {
  const isGroup = !!list.sets?.[1];
  const slates: Slate[] = (isGroup && list.sets) || [list];
  const orders = slates.map((slate) => {
    spend(state, movingUp.length + preferred.outright.length + preferred.drawn.length);
    const candidates = newOrder(slate, preferred, movingUp);
    state.steps.take({
      kind: "ranking",
      article: "P19",
      list: list.id,
      set: isGroup ? slate.id : undefined,
      candidates,
    });
    return candidates;
  });
  const differsWith = (others: (slate: Slate) => Person[]): boolean =>
    slates.some((slate, index) => firstDifference(newOrder(slate, preferred, others(slate)), orders[index]));
  // P 19.2 can also be read as going by the votes on the set, and in a college by the share of Ya 29a.
  const moves = new Set(ids(movingUp));
  if (isGroup && differsWith(({ people }) => people.filter(({ id }) => moves.has(id)))) {
    state.caveats.push({ code: "unsettled-ranking-in-group", list: list.id });
  }
  if (state.rules.rankingShare && differsWith(() => over)) {
    state.caveats.push({ code: "unsettled-ranking-in-college", list: list.id });
  }
  if (!isGroup) return { ranking: orders[0] };
  return { setRanking: Object.fromEntries(slates.map(({ id }, index) => [id, orders[index] as Id[]])) };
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
