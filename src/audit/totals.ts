import type { District, DistrictList, Election, Id, List, Tally } from "../model/election/types.ts";
import { distinct, ensure } from "./election.ts";
import { groupBy, ids, sum, totalVotes } from "./exact.ts";
import type { Reading } from "./state.ts";
import { voteValueOf } from "./vote-values.ts";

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
