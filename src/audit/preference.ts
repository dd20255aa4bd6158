import type { Id } from "../model/election/types.ts";
import { asArray } from "./compare.ts";
import { checkContest, namedWinners } from "./contest.ts";
import { ids, ratio } from "./exact.ts";
import { cite } from "./law.ts";
import type { AuditState } from "./state.ts";
import type { Person } from "./totals.ts";

/** Those who pass the preference threshold, most votes first. */
export type OverThreshold = (people: Person[]) => Person[];

/** Those elected under P 15, in order of election. */
export interface Preferred {
  outright: Person[];
  /** By lot, and so after the others. */
  drawn: Person[];
}

/** P 15: those over the threshold are elected in the order of their votes, as far as the seats go. */
export function checkPreference(state: AuditState, list: Id, seats: number, over: Person[]): Preferred {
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
  const wasTied = ({ votes }: Person): boolean => votes === over[seats]?.votes;
  return { outright: elected.filter((person) => !wasTied(person)), drawn: elected.filter(wasTied) };
}

/** P 17: the seats that are still free go down the list. Returns all who are elected. */
export function checkListOrder({ steps }: AuditState, list: Id, free: number, order: Id[], seated: Id[]): Id[] {
  const all = [...new Set([...seated, ...order])].slice(0, seated.length + free);
  if (free > 0) steps.take({ kind: "list-order", article: "P17", list, elected: all.slice(seated.length) });
  return all;
}
