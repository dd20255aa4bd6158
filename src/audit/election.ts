import { LIMITS, pastLimit } from "../election/limits.ts";
import type { District, Election, Id, List, Tally } from "../election/types.ts";
import { election as fitsSchema } from "../generated/validators.js";
import { ids, sum, totalVotes } from "./exact.ts";
import { INCONSISTENT_ELECTION, MALFORMED_ELECTION, Refutation } from "./faults.ts";

export interface Person {
  id: Id;
  votes: bigint;
}

/** What is counted as one list: a district's list, a set (P 2) or a group (P 3). */
export interface Slate {
  id: Id;
  votes: bigint;
  /** The living candidates that are named, in list order, each once (P 19a). */
  people: Person[];
  /** How many more there are. Infinity means enough. */
  unnamed: number;
  /** Whether every part names its candidates, and whether any does. */
  allNamed: boolean;
  anyNamed: boolean;
}

export interface ListSet extends Slate {
  districts: Id[];
}

export interface CountedList extends Slate {
  /** Only for a list that is given per district. */
  sets?: ListSet[];
}

export function candidatesOf({ people, unnamed }: Slate): number {
  return people.length + unnamed;
}

function ensure(holds: boolean, path: string): void {
  if (!holds) throw new Refutation(INCONSISTENT_ELECTION, { path: `trace.election${path}` });
}

function distinct(values: readonly Id[]): boolean {
  return new Set(values).size === values.length;
}

export function checkElection(value: unknown): Election {
  if (!fitsSchema(value)) {
    const path = fitsSchema.errors?.[0]?.instancePath.replace(/\/(\d+)/g, "[$1]").replaceAll("/", ".");
    throw new Refutation(MALFORMED_ELECTION, { path: `trace.election${path}` });
  }
  const election = value as Election;
  const { lists, districts = [], combinations = [], date } = election;
  if (lists.length > LIMITS.lists) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists, lists.length);
  // The rules of 1918 to 1933 were other ones.
  if (date && date < "1937") throw new Refutation(MALFORMED_ELECTION, { path: "trace.election.date" });
  const [known, combined] = [new Set(ids(lists)), combinations.flat()];
  ensure(known.size === lists.length, ".lists");
  ensure(distinct(ids(districts)), ".districts");
  ensure(distinct(combined) && combined.every((id) => known.has(id)), ".combinations");
  return election;
}

/** P 2, P 3, U 3: the votes and the candidates of each list. */
export function countLists({ lists, districts = [] }: Election): CountedList[] {
  const places = new Map(districts.map((district, index) => [district.id, { index, value: voteValue(district) }]));
  const counted = lists.map((list, index) => countList(list, places, `.lists[${index}]`));
  ensure(totalVotes(counted) > 0n, ".lists");
  return counted;
}

/** U 2: the population over a hundred times the members, rounded half up. */
function voteValue({ voteValue, population, members }: District): bigint {
  if (voteValue || !population || !members) return BigInt(voteValue ?? 1);
  return (BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members));
}

function countList(list: List, places: Map<Id, { index: number; value: bigint }>, path: string): CountedList {
  const tallies = list.districts ?? [list];
  const dead = new Set(ids(tallies.flatMap(({ candidates = [] }) => candidates.filter(({ deceased }) => deceased))));
  if (!list.districts) return countTally(list.id, list, 1n, dead, path);
  const districts = list.districts.map(({ district }) => district);
  ensure(distinct(districts) && districts.every((id) => places.has(id)), `${path}.districts`);
  const placeOf = (id: Id): { index: number; value: bigint } => places.get(id) as { index: number; value: bigint };
  const members = new Map<string, Slate[]>();
  for (const tally of list.districts.toSorted((a, b) => placeOf(a.district).index - placeOf(b.district).index)) {
    const sameness = JSON.stringify(
      tally.candidates ? ids(tally.candidates) : (tally.set ?? { alone: tally.district }),
    );
    const slate = countTally(tally.district, tally, placeOf(tally.district).value, dead, path);
    members.set(sameness, [...(members.get(sameness) ?? []), slate]);
  }
  const sets = [...members.values()].map((slates) => {
    const { id, unnamed } = slates[0] as Slate;
    const agree = slates.every((slate) => slate.unnamed === unnamed);
    ensure(agree, `${path}.districts`);
    return { ...joined(id, slates), unnamed, districts: ids(slates) };
  });
  const group = joined(list.id, sets);
  ensure(list.votes === undefined || BigInt(list.votes) === group.votes, `${path}.votes`);
  return { ...group, sets };
}

function countTally(id: Id, tally: Tally, value: bigint, dead: Set<Id>, path: string): Slate {
  if (!tally.candidates) {
    ensure(tally.votes !== undefined, path);
    const votes = BigInt(tally.votes as number) * value;
    return { id, votes, people: [], unnamed: tally.candidateCount ?? Infinity, allNamed: false, anyNamed: false };
  }
  const all = tally.candidates.map(({ id, votes }) => ({ id, votes: BigInt(votes) * value }));
  const votes = totalVotes(all);
  ensure(distinct(ids(all)) && (tally.votes === undefined || BigInt(tally.votes) * value === votes), path);
  return { id, votes, people: all.filter(({ id }) => !dead.has(id)), unnamed: 0, allNamed: true, anyNamed: true };
}

function joined(id: Id, slates: readonly Slate[]): Slate {
  const votes = new Map<Id, bigint>();
  for (const person of slates.flatMap(({ people }) => people)) {
    votes.set(person.id, (votes.get(person.id) ?? 0n) + person.votes);
  }
  return {
    id,
    votes: totalVotes(slates),
    people: [...votes].map(([id, votes]) => ({ id, votes })),
    unnamed: sum(slates.map(({ unnamed }) => unnamed)),
    allNamed: slates.every(({ allNamed }) => allNamed),
    anyNamed: slates.some(({ anyNamed }) => anyNamed),
  };
}
