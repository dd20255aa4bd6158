/* The chamber after the last event: who sits, who is on leave and who is next. */

import { groupBy } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { OpenTie, untilTie } from "../../model/lots/lots.ts";
import { highestOn, successorUnderW1 } from "../w/w01-successor.ts";
import { passOn, successorUnderW3 } from "../w/w03-connected-lists.ts";
import { successorUnderW4 } from "../w/w04-other-lists.ts";
import { dayOfReturn } from "../w/x10-leave.ts";
import { type Chamber, dayOf, isRanked, isStandIn, type Nominee, personOf, setsOf, type Term } from "./chamber.ts";
import type { Search } from "./search.ts";
import { onTrial } from "./search.ts";
import type { Person, Succession } from "./types.ts";

/** Within the list or its group. Undefined where a lot would decide. */
function nextAfter(term: Term, search: Search): Id | null | undefined {
  const found = untilTie(
    () => successorUnderW1(term, search) ?? passOn({ group: term.holder.list }, term.set, "W3", search),
  );
  return found instanceof OpenTie ? undefined : (found?.holder.candidate ?? null);
}

/** W 3 and W 4.1, for a list that has nobody left. Nothing where a lot would decide, or the candidates are not given. */
function nextOnOtherList(term: Term, search: Search): Person | undefined {
  try {
    const found = untilTie(() => successorUnderW3(term, search) ?? successorUnderW4(term, search));
    return found && !(found instanceof OpenTie) ? personOf(found.holder) : undefined;
  } catch (error) {
    if (error instanceof InputError && error.code === "no-candidates") return undefined;
    throw error;
  }
}

function nextOnLists(chamber: Chamber): Pick<Succession, "next" | "nextBySet" | "nextElsewhere"> {
  const search = onTrial({ chamber, vacancy: { temporary: false, openedOn: undefined, barred: new Map() } });
  const next = new Map<Id, Id | null>();
  const bySet = new Map<Id, Record<Id, Id | null>>();
  for (const [list, nominees] of chamber.nominees) {
    if (setsOf(chamber, list).length <= 1) {
      if (isRanked(chamber, list)) next.set(list, highestOn(list, undefined, "W1.1", search)?.holder.candidate ?? null);
      continue;
    }
    const terms = [...nominees.values()].flatMap((one) => (one.term && !isStandIn(one) ? [one.term] : []));
    const seats = terms.map((term) => ({
      set: term.set as Id,
      next: nextAfter({ ...term, withheld: undefined }, search),
    }));
    const settled = seats.flatMap(({ set, next }) => (next === undefined ? [] : [[set, next] as const]));
    const [most] = [...groupBy(settled, ([, id]) => id)].sort(([, a], [, b]) => b.length - a.length);
    if (!most) continue;
    next.set(list, most[0]);
    bySet.set(list, Object.fromEntries(settled));
  }
  const elsewhere = [...chamber.nominees].flatMap(([list, nominees]) => {
    const term = next.get(list) === null && [...nominees.values()].find((one) => one.term)?.term;
    const person = term && nextOnOtherList(term, search);
    return person && person.list !== list ? [[list, person] as const] : [];
  });
  return {
    next: Object.fromEntries(next),
    ...(bySet.size > 0 && { nextBySet: Object.fromEntries(bySet) }),
    ...(elsewhere.length > 0 && { nextElsewhere: Object.fromEntries(elsewhere) }),
  };
}

/** `seated` are the lists that have or had a member. */
export function today(
  chamber: Chamber,
  seated: ReadonlySet<Id>,
): Pick<Succession, "asOf" | "members" | "onLeave" | "next" | "nextBySet" | "nextElsewhere"> {
  const lists = [...chamber.nominees].filter(([list]) => seated.has(list));
  const everyone = lists.flatMap(([, nominees]) => [...nominees.values()]);
  const sitting = (nominees: Iterable<Nominee>): Id[] =>
    [...nominees].filter(({ term }) => term && !term.leave).map(({ candidate }) => candidate);
  return {
    asOf: (chamber.isDated && dayOf(chamber)) || null,
    members: Object.fromEntries(lists.map(([list, nominees]) => [list, sitting(nominees.values())])),
    onLeave: everyone.flatMap((member) => {
      const leave = member.term?.leave;
      if (!leave) return [];
      const returnsOn = dayOfReturn(member);
      const standIn = leave.filledBy ? personOf(leave.filledBy.holder) : null;
      return [{ ...personOf(member), standIn, ...(returnsOn && { returnsOn }) }];
    }),
    ...nextOnLists(chamber),
  };
}
