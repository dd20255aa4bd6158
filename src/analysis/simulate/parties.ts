/* The lists of many elections, followed by party. */

import { groupBy } from "../../model/collections.ts";
import { listsCalled } from "../../model/election/names.ts";
import type { Body, Election, Id, List } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { partiesOf, successorOf } from "../../model/parties.ts";
import type { ComparedList, Counted } from "./types.ts";

/** One party under one set of rules, over the elections in which those could be compared with the law. */
export interface PartyTotal {
  /** Absent for the local lists together. A joint list has the names of its parties, and is never divided. */
  party: string | undefined;
  /** The names of its lists, as the elections spell them. Those of the local lists are not kept. */
  spellings: Set<string>;
  elections: number;
  lawSeats: number;
  seats: number;
  /** Absent where the rules do not tell full seats from residual ones. */
  lawResidualSeats: number | undefined;
  residualSeats: number | undefined;
  /** The bodies in which it gets its first seat, and those where it loses its last. Each local list counts apart. */
  entered: number;
  left: number;
}

/** A list that stands for one of these is no local list, even if the table does not know it. */
const NATIONAL_BODIES: readonly Body[] = ["tweede-kamer", "eerste-kamer", "europees-parlement"];

/** The names of the national parties that a list is on the day of the election. */
function partiesIn(election: Election, listName: string): string[] {
  const { date } = election;
  const parties = partiesOf(listName, election).map((party) => (date ? successorOf(party, date) : party));
  return [...new Set(parties.map(({ name }) => name))];
}

function partyOf(election: Election, list: ComparedList): string | undefined {
  const parts = (list.mergedFrom ?? [list]).map(({ id, name = id }) => partiesIn(election, name));
  if (parts.every(({ length }) => length > 0)) return [...new Set(parts.flat())].sort().join(" + ");
  return NATIONAL_BODIES.includes(election.body) ? (list.name ?? list.id) : undefined;
}

/** Sums up one set of rules by party. */
export class PartyTotals {
  readonly #totals: Map<string | undefined, PartyTotal> = new Map();

  add(election: Election, lists: readonly ComparedList[], law: Counted, reform: Counted): void {
    for (const [party, own] of groupBy(lists, (list) => partyOf(election, list))) {
      const total = this.#totals.get(party) ?? emptyTotal(party);
      const plus = (sum: number | undefined, seats: Record<Id, number> | undefined): number | undefined =>
        sum === undefined || !seats ? undefined : sum + seatsOf(own, seats);
      total.elections++;
      total.lawSeats += seatsOf(own, law.seats);
      total.seats += seatsOf(own, reform.seats);
      total.lawResidualSeats = plus(total.lawResidualSeats, law.residualSeats);
      total.residualSeats = plus(total.residualSeats, reform.residualSeats);
      for (const together of party === undefined ? own.map((list) => [list]) : [own]) {
        const [before, after] = [seatsOf(together, law.seats), seatsOf(together, reform.seats)];
        total.entered += Number(before === 0 && after > 0);
        total.left += Number(before > 0 && after === 0);
      }
      if (party !== undefined) for (const { id, name = id } of own) total.spellings.add(name);
      this.#totals.set(party, total);
    }
  }

  /** The largest under the law first. */
  get all(): PartyTotal[] {
    return [...this.#totals.values()].sort((a, b) => b.lawSeats - a.lawSeats);
  }
}

function seatsOf(lists: readonly ComparedList[], seats: Record<Id, number>): number {
  return sumOf(lists, ({ id }) => seats[id] ?? 0);
}

function emptyTotal(party: string | undefined): PartyTotal {
  const seats = { lawSeats: 0, seats: 0, lawResidualSeats: 0, residualSeats: 0 };
  return { party, spellings: new Set(), elections: 0, ...seats, entered: 0, left: 0 };
}

/**
 * The ids of a coalition's lists, or undefined if the election lacks one of its parties. A national party is found
 * under any of its spellings. A joint list cannot be divided, so it counts only if all its parties are named. A party
 * that has merged and has no list of its own stands for the merged list, but never for its partner's own list.
 */
export function coalitionIn(election: Election, typed: readonly string[]): Id[] | undefined {
  const own = (name: string): string[] => partiesOf(name, election).map((party) => party.name);
  const merged = (name: string): string[] => partiesIn(election, name);
  const successor = (party: string): string => merged(party)[0] ?? party;
  // "GroenLinks-PvdA" is one party from the merger on, and two before it.
  const meant = (name: string): string[] => (own(name).length > 1 && merged(name).length === 1 ? merged : own)(name);
  const wanted = typed.flatMap(meant);
  const listsOf = (party: string, allowed: readonly string[]): List[] =>
    election.lists.filter(
      ({ id, name = id }) =>
        [...own(name), ...merged(name)].includes(party) &&
        own(name).every((one) => allowed.includes(one) || allowed.includes(successor(one))),
    );
  const found = typed.flatMap((name) => {
    const called = listsCalled(election, name);
    if (own(name).length === 0) return [called.length === 1 ? called : []];
    return meant(name).map((party) => {
      const lists = listsOf(party, wanted);
      return lists.length > 0 ? lists : listsOf(party, [...wanted, successor(party)]);
    });
  });
  return found.every(({ length }) => length > 0) ? found.flatMap((lists) => lists.map(({ id }) => id)) : undefined;
}
