/* The seats of another election, by today's lists. */

import { ownValue } from "../model/collections.ts";
import type { Case, Election, Id, List } from "../model/election/types.ts";
import { type Count, sumOf } from "../model/exact.ts";
import { becamePartOf, type NationalParty, partiesOf, successorOf } from "../model/parties.ts";
import type { Phrase } from "../model/text/language.ts";
import { keyOf } from "../model/text/names.ts";
import { allocateToLists } from "./seats.ts";

/** A list of the other election. */
export interface FormerList extends Pick<List, "id" | "name" | "number"> {
  seats: Count;
  /** Today's list that it counts for. Absent if it has left, or is `shared`. */
  today?: Id;
  /** Its parties still stand, but not as one list, and its seats are not divided over them. */
  shared?: true;
}

export interface Against {
  /** The id of the other election, or else where it was read. */
  id: string;
  /** Its seats, by today's list ids. A list that then shared its seats with another of today is left out. */
  seats: Record<string, Count>;
  /** Those of its lists that had seats, or that count for one of today's. */
  lists: FormerList[];
  /** The size of its house. */
  house: Count;
  /** Whether the seats are its official result, or were counted from its votes under its own law. */
  official: boolean;
}

/** Another election, counted once for any number of comparisons. */
export interface Baseline extends Omit<Against, "seats"> {
  election: Election;
  /** What its reader found amiss. */
  warnings?: Phrase[];
}

/** A list that is known only by its number, or as "blanco", is not the list that had that label last time. */
const NAMELESS: RegExp = /^(?:blanco\b|(?:(?:lijst|list) )?\d+$)/i;

export function baselineOf({ election, official }: Case, id: string): Baseline {
  const { seats } = official ?? allocateToLists(election, {});
  const lists = election.lists.map(({ id, name, number }) => ({ id, name, number, seats: ownValue(seats, id) ?? 0 }));
  return { id, election, lists, house: election.seats, official: official !== undefined };
}

interface Identity {
  parties: readonly NationalParty[];
  /** From strict to wide: its spelling, its parties, and the parties that those have merged into. */
  is: string[][];
}

function identityOf({ id, name = id }: Pick<List, "id" | "name">, election: Election, date?: string): Identity {
  const spelling = NAMELESS.test(name) ? "" : keyOf(name) || name;
  const parties = partiesOf(name, election);
  const successors = parties.map((party) => successorOf(party, date).id);
  return { parties, is: [spelling ? [spelling] : [], parties.map(({ id }) => id), successors] };
}

/** One went into the other. Partners in a merger are not each other's heirs: they may still stand apart. */
function areInLine(some: readonly NationalParty[], others: readonly NationalParty[]): boolean {
  return some.some((one) =>
    others.some((other) => one === other || becamePartOf(one, other) || becamePartOf(other, one)),
  );
}

/** A former list counts for the one list of today that holds all its parties, so no seat is divided or counted twice. */
export function compareSeats(today: Election, { election, lists, warnings: _, ...about }: Baseline): Against {
  const date = today.date && election.date && [today.date, election.date].sort()[1];
  const current = today.lists.map((list) => ({ id: list.id, ...identityOf(list, today, date) }));
  const placed = lists.map((list) => {
    const { is, parties } = identityOf(list, election, date);
    const kin = current.filter((one) => areInLine(parties, one.parties));
    const sharing = [current, current, kin].map((among, level) =>
      among.filter((one) => is[level]?.some((key) => one.is[level]?.includes(key))),
    );
    const level = sharing.findIndex((some) => some.length > 0);
    const heirs = sharing[level] ?? [];
    const isWhole = heirs.length === 1 && is[level]?.every((key) => heirs[0]?.is[level]?.includes(key));
    return { list, heirs: heirs.map(({ id }) => id), isWhole };
  });
  const untold = new Set(placed.flatMap(({ list, heirs, isWhole }) => (isWhole || list.seats === 0 ? [] : heirs)));
  const former = placed.flatMap(({ list, heirs: [heir], isWhole }): FormerList[] => {
    if (isWhole && !untold.has(heir as Id)) return [{ ...list, today: heir }];
    return list.seats > 0 ? [{ ...list, ...(heir !== undefined && { shared: true }) }] : [];
  });
  const seatsThen = (id: Id): Count => sumOf(former, (list) => (list.today === id ? list.seats : 0));
  const seats = Object.fromEntries(current.flatMap(({ id }) => (untold.has(id) ? [] : [[id, seatsThen(id)]])));
  return { ...about, seats, lists: former };
}
