import type { District, DistrictList, Election, Id, List, Tally } from "../model/election/types.ts";
import { election as fitsSchema } from "../model/generated/validators.js";
import { LIMITS, pastLimit } from "../model/limits.ts";
import { groupBy, ids, sum, totalVotes } from "./exact.ts";
import { DERIVED_ABROAD, INCONSISTENT_ELECTION, MALFORMED_ELECTION, Refutation, UNWEIGHTED } from "./faults.ts";
import type { Reading } from "./law.ts";

/* The election in a trace: whether it can be counted, what its votes are worth, and the totals of its lists. */

/** Nothing follows from an election that contradicts itself. */
export function checkElection(value: unknown): Election {
  if (!fitsSchema(value)) {
    const path = fitsSchema.errors?.[0]?.instancePath.replace(/\/(\d+)/g, "[$1]").replaceAll("/", ".");
    throw new Refutation(MALFORMED_ELECTION, { path: `trace.election${path}` });
  }
  const election = value as Election;
  const { body, date = "9999", lists, districts = [], combinations = [] } = election;
  if (lists.length > LIMITS.lists) throw pastLimit({ en: "lists", nl: "lijsten" }, LIMITS.lists, lists.length);
  const [known, combined] = [new Set(ids(lists)), combinations.flat()];
  ensure(date >= (body === "tweede-kamer" ? "1918-01-01" : "1937-01-01"), ".date");
  ensure(known.size === lists.length, ".lists");
  ensure(distinct(ids(districts)) && (body === "eerste-kamer" || !isWeighted(election)), ".districts");
  ensure(distinct(combined) && combined.every((id) => known.has(id)), ".combinations");
  for (const members of combinations) ensure(members.length > 1, ".combinations");
  return election;
}

function isWeighted({ body, districts = [] }: Election): boolean {
  return districts.some(({ voteValue, population }) => voteValue ?? (body !== "tweede-kamer" && population));
}

/** U 3: where there are vote values, every vote is cast in a district that has one. */
export function checkAllWeighted(election: Election): void {
  if (!isWeighted(election)) return;
  const valued = election.districts?.filter(
    ({ voteValue, population, members }) => voteValue ?? (population && members),
  );
  const known = new Set(valued?.map(({ id }) => id));
  const hasVotes = ({ votes, candidates = [] }: Tally): boolean => !!votes || candidates.some(({ votes }) => votes > 0);
  const index = election.lists.findIndex(
    (list) => list.districts?.some((tally) => hasVotes(tally) && !known.has(tally.district)) ?? hasVotes(list),
  );
  if (index >= 0) throw new Refutation(UNWEIGHTED, { path: `trace.election.lists[${index}]`, article: "U3" });
}

/** An Eerste Kamer with votes per district and no vote value at all. Totals alone are given as weighted. */
export function lacksVoteValues(election: Election): boolean {
  return election.body === "eerste-kamer" && !isWeighted(election) && election.lists.some(({ districts }) => districts);
}

/** U 2.1: the population over a hundred times the members, rounded half up. Ua 4 has another formula. */
function voteValueOf(district: District, all: District[], reading: Reading): bigint {
  const { voteValue, population, members } = district;
  if (!population || !members) return BigInt(voteValue ?? 1);
  const path = `.districts[${all.indexOf(district)}].voteValue`;
  if (reading.isAbroad(district, all)) {
    if (!voteValue) throw new Refutation(DERIVED_ABROAD, { path: `trace.election${path}` });
    return BigInt(voteValue);
  }
  const derived = (BigInt(population) + 50n * BigInt(members)) / (100n * BigInt(members));
  ensure(BigInt(voteValue ?? derived) === derived, path);
  return derived;
}

/** The college of voters abroad is known only by its name. */
export function isAbroad({ name = "" }: District): boolean {
  return /buitenland|niet.?ingezeten|abroad|non.?resident/i.test(name);
}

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
  /** For each district's list in it, whether that names its candidates. */
  named: boolean[];
}

export interface TotalledList extends Slate {
  /** Several lists added up, which win nothing. */
  pooled?: true;
  /** Only for a list that is given per district. */
  sets?: (Slate & { districts: Id[] })[];
}

interface DistrictPlace {
  order: number;
  /** Asked for only where votes were cast. */
  voteValue: () => bigint;
}

/** P 2, P 3, U 3: the votes and the candidates of each list. */
export function countLists({ lists, districts = numbered(lists) }: Election, reading: Reading): TotalledList[] {
  const places = new Map(
    districts.map((district, order) => [
      district.id,
      { order, voteValue: () => voteValueOf(district, districts, reading) },
    ]),
  );
  const counted = lists.map((list, index) => ({
    ...countList(list, places, `.lists[${index}]`),
    pooled: list.pooled || undefined,
  }));
  ensure(totalVotes(counted) > 0n, ".lists");
  return counted;
}

/** Districts that the election does not list go by number. */
function numbered(lists: List[]): District[] {
  const used = new Set(lists.flatMap(({ districts = [] }) => districts.map(({ district }) => district)));
  const inOrder = [...used].sort().sort((a, b) => a.length - b.length);
  return inOrder.map((id) => ({ id }));
}

function countList(list: List, places: Map<Id, DistrictPlace>, path: string): TotalledList {
  const candidates = (list.districts ?? [list]).flatMap((tally: Tally) => tally.candidates ?? []);
  const dead = new Set(ids(candidates.filter(({ deceased }) => deceased)));
  if (!list.districts) return countTally(list.id, list, 1n, dead, path);
  const districts = list.districts.map(({ district }) => district);
  ensure(distinct(districts) && districts.every((id) => places.has(id)), `${path}.districts`);
  const placeOf = ({ district }: DistrictList): DistrictPlace => places.get(district) as DistrictPlace;
  const sets = setsOf(list.districts.toSorted((a, b) => placeOf(a).order - placeOf(b).order)).map((tallies) => {
    const slates = tallies.map((tally) => countTally(tally.district, tally, placeOf(tally).voteValue(), dead, path));
    const counts = tallies.flatMap(({ candidates, candidateCount = [] }) => (candidates ? [] : candidateCount));
    ensure(new Set(counts).size < 2, `${path}.districts`);
    const unnamed = slates.reduce((least, slate) => Math.min(least, slate.unnamed), Infinity);
    return { ...joined((slates[0] as Slate).id, slates, unnamed), districts: ids(slates) };
  });
  const group = joined(list.id, sets, sum(sets.map(({ unnamed }) => unnamed)));
  // A stated total may count the ballots, or their weighted votes.
  const ballots = sum(list.districts.map(({ votes, candidates = [] }) => votes ?? sum(candidates.map((c) => c.votes))));
  ensure([undefined, ballots, Number(group.votes)].includes(list.votes), `${path}.votes`);
  return { ...group, sets };
}

/** H 11: lists with the same candidates in the same order form a set, and so do lists with the same label. */
function setsOf(tallies: DistrictList[]): DistrictList[][] {
  const lineUp = ({ candidates }: Tally): string | undefined => candidates && JSON.stringify(ids(candidates));
  const labelled = new Map(tallies.filter(({ set, candidates }) => set && candidates).map((t) => [t.set, lineUp(t)]));
  const sameness = (tally: DistrictList): unknown =>
    lineUp(tally) ?? labelled.get(tally.set) ?? (tally.set ? `set ${tally.set}` : tally);
  return [...groupBy(tallies, sameness).values()];
}

function countTally(id: Id, tally: Tally, voteValue: bigint, dead: Set<Id>, path: string): Slate {
  const stated = tally.votes === undefined ? undefined : BigInt(tally.votes) * voteValue;
  if (!tally.candidates) {
    ensure(stated !== undefined, path);
    return { id, votes: stated as bigint, people: [], unnamed: tally.candidateCount ?? Infinity, named: [false] };
  }
  const all = tally.candidates.map(({ id, votes }) => ({ id, votes: BigInt(votes) * voteValue }));
  const votes = totalVotes(all);
  ensure(distinct(ids(all)) && (stated ?? votes) === votes, path);
  const people = all.filter(({ id }) => !dead.has(id));
  ensure([undefined, all.length, people.length].includes(tally.candidateCount), path);
  return { id, votes, people, unnamed: 0, named: [true] };
}

function joined(id: Id, slates: readonly Slate[], unnamed: number): Slate {
  const listings = slates.flatMap(({ people }) => people);
  const people = [...groupBy(listings, ({ id }) => id)].map(([id, parts]) => ({ id, votes: totalVotes(parts) }));
  return { id, votes: totalVotes(slates), people, unnamed, named: slates.flatMap(({ named }) => named) };
}

function ensure(holds: boolean, path: string): void {
  if (!holds) throw new Refutation(INCONSISTENT_ELECTION, { path: `trace.election${path}` });
}

function distinct(values: readonly Id[]): boolean {
  return new Set(values).size === values.length;
}
