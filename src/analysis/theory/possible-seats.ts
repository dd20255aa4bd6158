import type { Totalled } from "../../law/index.ts";
import { prepare } from "../../law/index.ts";
import type { Id, List } from "../../model/election/types.ts";
import { compareProducts, sumOf } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { keyOf, nameHalves } from "../../model/text/names.ts";
import { rangeOf, type SeatRange } from "../seats.ts";

/** An election with every result that its lots allow. */
export interface PossibleSeats {
  readonly election: Totalled;
  /** Seats in list order. */
  readonly outcomes: readonly number[][];
  seatsOf(...lists: Id[]): SeatRange;
}

export function countEveryWay(election: Totalled, rules: Reform): PossibleSeats {
  const outcomes = prepare(election, rules).possibleSeats(election.lists.map(({ votes }) => votes));
  const positions = new Map(election.lists.map(({ id }, position) => [id, position]));
  const seatsOf = (...lists: Id[]): SeatRange =>
    rangeOf(outcomes.map((seats) => sumOf(lists, (id) => seats[positions.get(id) ?? -1] ?? 0)));
  return { election, outcomes, seatsOf };
}

export type Movement = "loses" | "keeps" | "gains" | "by-lot";

/** A tie is no paradox: a list loses only if its best result after is below its worst before. */
export function movement(before: SeatRange, after: SeatRange): Movement {
  if (after.most < before.least) return "loses";
  if (after.least > before.most) return "gains";
  return before.least === before.most && after.least === after.most ? "keeps" : "by-lot";
}

/** The lists in both elections whose seats move this way. */
export function listsThat(moves: Movement, before: PossibleSeats, after: PossibleSeats): Id[] {
  const earlier = new Set(before.election.lists.map(({ id }) => id));
  return after.election.lists
    .map(({ id }) => id)
    .filter((id) => earlier.has(id) && movement(before.seatsOf(id), after.seatsOf(id)) === moves);
}

/** One party in two elections. */
export interface Growth {
  before: Totalled["lists"][number];
  after: Totalled["lists"][number];
  moves: Movement;
}

/** Every pair of parties in both elections of which the first grew by a larger factor than the second. */
export function outgrown(earlier: PossibleSeats, later: PossibleSeats): [Growth, Growth][] {
  const parties = matchLists(earlier.election.lists, later.election.lists)
    .filter(([before]) => before.votes > 0)
    .map(([before, after]) => ({
      before,
      after,
      moves: movement(earlier.seatsOf(before.id), later.seatsOf(after.id)),
    }));
  return parties.flatMap((faster) =>
    parties
      .filter(
        ({ before, after }) => compareProducts(faster.after.votes, before.votes, after.votes, faster.before.votes) > 0,
      )
      .map((slower): [Growth, Growth] => [faster, slower]),
  );
}

/** "GroenLinks / Partij van de Arbeid (PvdA)" is not the PvdA. */
const JOINT: RegExp = /[/+&,-].*\(/;

/** What the published results call a list without a name. */
const UNNAMED: RegExp = /^blanco\b/i;

function namesOf({ id, name }: List): string[] {
  if (name === undefined) return [`#${id}`];
  if (UNNAMED.test(name)) return [];
  return [name, ...(JOINT.test(name) ? [] : nameHalves(name.trim()))].map((form) => keyOf(form) || form);
}

/**
 * The same party in two elections: by name or abbreviation, whatever the case, accents and punctuation, and by id where there
 * are no names. A list that resembles several is left out.
 */
export function matchLists<Each extends List>(before: readonly Each[], after: readonly Each[]): [Each, Each][] {
  const later = after.map((list) => ({ list, names: namesOf(list) }));
  const pairs = before.flatMap((list) => {
    const own = namesOf(list);
    const alike = later.filter(({ names }) => names.some((name) => own.includes(name)));
    return alike.map((other): [Each, Each] => [list, other.list]);
  });
  return pairs.filter((pair) =>
    pairs.every((other) => other === pair || (other[0] !== pair[0] && other[1] !== pair[1])),
  );
}
