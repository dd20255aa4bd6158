/*
 * P 2, P 3 and P 19a: how the lists of one party add up. They stand here because an election is sound only if they do.
 * https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf1_ArtikelP2
 * https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP3
 * https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP19a
 */

import { groupBy } from "../collections.ts";
import { sumOf } from "../exact.ts";
import { lineUpOf } from "./consistency.ts";
import type { Candidate, DistrictList, Id, Tally } from "./types.ts";

/** P 2.1: identical lists in several districts, which count as one. */
export interface ListSet {
  /** The first of its districts. */
  readonly id: Id;
  readonly districts: Id[];
  readonly votes: number;
  /** Infinity where it is not known. */
  readonly candidateCount: number;
  /** The living, in list order, with their votes on this set. Absent unless every district gives them. */
  readonly candidates: readonly Candidate[] | undefined;
}

/** H 11.1: the same candidates in the same order make a set. Where they are not given, the same label does. */
export function formSets(lists: readonly DistrictList[]): DistrictList[][] {
  const byLabel = new Map<Id, string | undefined>();
  for (const list of lists) if (list.set !== undefined && list.candidates) byLabel.set(list.set, lineUpOf(list));
  const keyOf = (list: DistrictList): string =>
    list.set === undefined
      ? (lineUpOf(list) ?? `district ${list.district}`)
      : (byLabel.get(list.set) ?? `set ${list.set}`);
  return [...groupBy(lists, keyOf).values()];
}

/** P 2.2: the votes of a set, and of each candidate on it, are added up. U 3 weighs them by their vote values first. */
export function sumSet(lists: readonly DistrictList[], deceased: ReadonlySet<Id>, values: Map<Id, number>): ListSet {
  const districts = lists.map(({ district }) => district);
  const weighted = lists.map((list) => ({ list, value: values.get(list.district) ?? 1 }));
  const named = weighted.flatMap(({ list: { candidates }, value }) => (candidates ? [{ candidates, value }] : []));
  const candidates = living(sumCandidates(named), deceased);
  const stated = lists.find(({ candidateCount }) => candidateCount !== undefined)?.candidateCount;
  return {
    id: districts[0] as Id,
    districts,
    votes: sumOf(weighted, ({ list, value }) => votesOf(list) * value),
    candidateCount: named.length > 0 ? candidates.length : (stated ?? Number.POSITIVE_INFINITY),
    candidates: named.length === lists.length ? candidates : undefined,
  };
}

export function votesOf({ votes, candidates = [] }: Tally): number {
  if (votes !== undefined) return votes;
  let sum = 0;
  for (const candidate of candidates) sum += candidate.votes;
  return sum;
}

/** In order of first mention. */
export function sumCandidates(parts: readonly { candidates: readonly Candidate[]; value: number }[]): Candidate[] {
  const totals = new Map<Id, Candidate>();
  for (const { candidates, value } of parts) {
    for (const { id, votes } of candidates) {
      const total = totals.get(id);
      if (total) total.votes += votes * value;
      else totals.set(id, { id, votes: votes * value });
    }
  }
  return [...totals.values()];
}

/** P 3: the sets of a group count as one list, with the sum of their votes. Someone on several is one candidate. */
export function sumGroup(sets: readonly ListSet[]): Pick<ListSet, "votes" | "candidateCount" | "candidates"> {
  const named = sumCandidates(sets.map(({ candidates = [] }) => ({ candidates, value: 1 })));
  const unnamed = sets.filter(({ candidates }) => !candidates);
  return {
    votes: sumOf(sets, (set) => set.votes),
    candidateCount: named.length + sumOf(unnamed, (set) => set.candidateCount),
    candidates: unnamed.length === 0 ? named : undefined,
  };
}

/** P 19a: a deceased candidate is passed over, and does not count as a candidate. The votes stay with the list. */
export function living(candidates: readonly Candidate[], elsewhere?: ReadonlySet<Id>): readonly Candidate[] {
  if (!elsewhere?.size && !candidates.some(isDeceased)) return candidates;
  return candidates.filter((candidate) => !isDeceased(candidate) && !elsewhere?.has(candidate.id));
}

function isDeceased({ deceased }: Candidate): boolean {
  return deceased === true;
}

/** A death that one list of a group records holds for all of them. */
export function deceasedOn(lists: readonly Tally[]): Set<Id> {
  return new Set(lists.flatMap(({ candidates = [] }) => candidates.filter(isDeceased).map(({ id }) => id)));
}
