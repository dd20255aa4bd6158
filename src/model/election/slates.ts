import { sumOf } from "../exact.ts";
import { pastLimit } from "../limits.ts";
import { quoted } from "../text/language.ts";
import type { ListTotal } from "../trace/seat-steps.ts";
import { disagreement } from "./consistency.ts";
import { deceasedOn, formSets, type ListSet, living, sumGroup, sumSet, votesOf } from "./sets.ts";
import type { Candidate, DistrictList, Election, Id, List } from "./types.ts";
import { voteValues } from "./vote-values.ts";

/** All that one party stands with, added up under P 2 and P 3. Votes are weighted. */
export interface Slate {
  readonly id: Id;
  readonly votes: number;
  /** Several lists added up, which win nothing. */
  readonly pooled: boolean;
  /** Living candidates, each counted once. Infinity where it is not known. */
  readonly candidateCount: number;
  /** The living, in order of first mention, with their votes on all sets. Absent unless every district gives them. */
  readonly candidates: readonly Candidate[] | undefined;
  /** Whether only some of its districts give their candidates. */
  readonly partlyNamed: boolean;
  /** In district order. Absent for a list that is not given per district. Several sets make a group. */
  readonly sets: readonly ListSet[] | undefined;
}

export function slatesOf(election: Election): Slate[] {
  if (!election.lists.some((list) => list.districts)) return election.lists.map(singleSlate);
  const values = voteValues(election);
  const order = districtOrder(election);
  return election.lists.map((list, index) =>
    list.districts ? slateOfDistricts(list, `lists[${index}]`, order, values) : singleSlate(list),
  );
}

function safeTotal(votes: number, { id }: List): number {
  if (Number.isSafeInteger(votes)) return votes;
  throw pastLimit({ en: "votes on a list", nl: "stemmen op een lijst" }, Number.MAX_SAFE_INTEGER).within(quoted(id));
}

function singleSlate(list: List): Slate {
  const candidates = list.candidates && living(list.candidates);
  return {
    id: list.id,
    votes: safeTotal(votesOf(list), list),
    pooled: list.pooled === true,
    candidateCount: candidates?.length ?? list.candidateCount ?? Number.POSITIVE_INFINITY,
    candidates,
    partlyNamed: false,
    sets: undefined,
  };
}

/** As the election gives it, or else by number: shorter ids first, then in character order. */
function districtOrder({ districts, lists }: Election): Map<Id, number> {
  const ids =
    districts?.map(({ id }) => id) ??
    [...new Set(lists.flatMap((list) => list.districts?.map(({ district }) => district) ?? []))].sort(
      (a, b) => a.length - b.length || (a < b ? -1 : 1),
    );
  return new Map(ids.map((id, index) => [id, index]));
}

function slateOfDistricts(list: List, place: string, order: Map<Id, number>, values: Map<Id, number>): Slate {
  const rank = ({ district }: DistrictList): number => order.get(district) ?? 0;
  const tallies = (list.districts ?? []).toSorted((a, b) => rank(a) - rank(b));
  const deceased = deceasedOn(tallies);
  const sets = formSets(tallies).map((members) => sumSet(members, deceased, values));
  const { votes, candidateCount, candidates } = sumGroup(sets);
  const unweighted = sumOf(tallies, votesOf);
  safeTotal(votes, list);
  if (list.votes !== undefined && list.votes !== votes && list.votes !== unweighted) {
    throw disagreement(`${place}.votes (id ${quoted(list.id)})`, list.votes, unweighted);
  }
  const partlyNamed = !candidates && tallies.some((tally) => tally.candidates);
  return { id: list.id, votes, pooled: list.pooled === true, candidateCount, candidates, partlyNamed, sets };
}

/** In list order, weighted by the vote values if there are any. */
export function listVotes(election: Election): number[] {
  return slatesOf(election).map(({ votes }) => votes);
}

export function listTotals(election: Election): ListTotal[] {
  return slatesOf(election).map(totalOf);
}

function known(count: number): number | null {
  return count === Number.POSITIVE_INFINITY ? null : count;
}

export function totalOf({ id, votes, pooled, candidateCount, sets }: Slate): ListTotal {
  const total: ListTotal = { id, votes, candidates: known(candidateCount) };
  if (pooled) total.pooled = true;
  if (sets) {
    total.sets = sets.map((set) => ({
      id: set.id,
      districts: set.districts,
      votes: set.votes,
      candidates: known(set.candidateCount),
    }));
  }
  return total;
}
