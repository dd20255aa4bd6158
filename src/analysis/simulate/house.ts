import { ownValue } from "../../model/collections.ts";
import { candidateNames } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import type { ListSeats } from "../../model/trace/ledger.ts";
import type { Result, Trace } from "../../model/trace/types.ts";
import type { Side } from "./sides.ts";
import type { House, Measures, Member, Regional, Shift } from "./types.ts";

/** What a simulation keeps of a count. It has no trace, since no trace of chapter P supports regional seats. */
export interface CountedHouse
  extends Pick<Result, "seats" | "vacant" | "elected">,
    Pick<Trace, "election" | "caveats"> {
  regional?: Regional;
  /** In list order. */
  ledger?: ListSeats[];
}

/** By compared list, where the rules tell residual seats from full ones. */
export function residualSeatsOf({ compared, lists }: Side, { ledger }: CountedHouse): Record<Id, number> | undefined {
  if (!ledger || ledger.some(({ residualSeats }) => residualSeats === undefined)) return undefined;
  const byId = new Map(ledger.map(({ id, residualSeats }) => [id, residualSeats]));
  const at = (place: number): number => byId.get(lists[place]?.id ?? "") ?? 0;
  return Object.fromEntries(compared.map(({ id, places }) => [id, sumOf(places, at)]));
}

/** A result by compared list, with its measures, and beside the law if that is given. */
export function houseOf(side: Side, result: Pick<Result, "seats" | "vacant" | "elected">, law?: House): House {
  const lists = side.lists.map((list) => ({ ...list, seats: result.seats[list.id] ?? 0 }));
  const seatsAt = (places: number[]): number => sumOf(places, (place) => lists[place]?.seats ?? 0);
  const parts = side.compared
    .filter(({ places }) => places.length > 1)
    .flatMap(({ places }) => places.flatMap((place) => lists[place] ?? []));
  const needed = majorityOf(sumOf(lists, ({ seats }) => seats) + result.vacant);
  const partners = seatsAt(side.coalition ?? []);
  const house: House = {
    seats: Object.fromEntries(side.compared.map(({ id, places }) => [id, seatsAt(places)])),
    ...(parts.length > 0 && { partSeats: Object.fromEntries(parts.map(({ id, seats }) => [id, seats])) }),
    vacant: result.vacant,
    ...(result.elected && { elected: result.elected }),
    measures: measure(lists),
    ...(side.coalition && { coalition: { seats: partners, needed, majority: partners >= needed } }),
  };
  return law ? { ...house, versusLaw: shift(side, law, house) } : house;
}

function shift({ election, compared }: Side, law: House, reform: House): Shift {
  const rows = compared.map(({ id }) => ({ id, before: law.seats[id] ?? 0, after: reform.seats[id] ?? 0 }));
  return {
    seats: Object.fromEntries(rows.map(({ id, before, after }) => [id, after - before])),
    won: sumOf(rows, ({ before, after }) => Math.max(0, after - before)),
    lost: sumOf(rows, ({ before, after }) => Math.max(0, before - after)),
    enter: rows.filter(({ before, after }) => before === 0 && after > 0).map(({ id }) => id),
    leave: rows.filter(({ before, after }) => before > 0 && after === 0).map(({ id }) => id),
    ...(law.elected &&
      reform.elected && {
        members: {
          enter: onlyIn(election, reform.elected, law.elected),
          leave: onlyIn(election, law.elected, reform.elected),
        },
      }),
  };
}

/** The members of one house who are not in the other, in list order. */
function onlyIn(election: Election, one: Record<Id, Id[]>, other: Record<Id, Id[]>): Member[] {
  return election.lists.flatMap((list) => {
    const stay = new Set(ownValue(other, list.id));
    const moved = (ownValue(one, list.id) ?? []).filter((id) => !stay.has(id));
    if (moved.length === 0) return [];
    const names = candidateNames(list);
    return moved.map((id) => ({ list: list.id, candidate: id, ...(names.get(id) && { name: names.get(id) }) }));
  });
}

export function measure(lists: readonly { votes: number; seats: number }[]): Measures {
  const allVotes = sumOf(lists, ({ votes }) => votes);
  const filled = sumOf(lists, ({ seats }) => seats);
  const shares = lists
    .filter(({ votes, seats }) => votes > 0 || seats > 0)
    .map(({ votes, seats }) => ({ v: (100 * votes) / allVotes, s: filled === 0 ? 0 : (100 * seats) / filled }));
  const votesWithoutSeat = sumOf(lists, ({ votes, seats }) => (seats === 0 ? votes : 0));
  return {
    listsWithSeats: lists.filter(({ seats }) => seats > 0).length,
    votesWithoutSeat,
    percentWithoutSeat: (100 * votesWithoutSeat) / allVotes,
    gallagher: Math.sqrt(sumOf(shares, ({ s, v }) => (s - v) ** 2) / 2),
    loosemoreHanby: sumOf(shares, ({ s, v }) => Math.abs(s - v)) / 2,
    sainteLague: sumOf(shares, ({ s, v }) => (v === 0 ? 0 : (s - v) ** 2 / v)),
    effectiveParties: filled === 0 ? 0 : 100 ** 2 / sumOf(shares, ({ s }) => s ** 2),
    effectivePartiesByVotes: 100 ** 2 / sumOf(shares, ({ v }) => v ** 2),
  };
}
