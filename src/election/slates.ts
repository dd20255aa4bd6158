import { quoted } from "../text/language.ts";
import { disagreement } from "./consistency.ts";
import { InputError } from "./errors.ts";
import { pastLimit } from "./limits.ts";
import type { Candidate, DistrictList, Election, Id, List, Tally } from "./types.ts";
import { voteValues } from "./vote-values.ts";

/** P 2: identical lists in several districts, which count as one. */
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

/** P 3: all that one party stands with, which counts as one list. Votes are weighted. */
export interface Slate {
  readonly id: Id;
  readonly votes: number;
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

function votesOf({ votes, candidates = [] }: Tally): number {
  if (votes !== undefined) return votes;
  let sum = 0;
  for (const candidate of candidates) sum += candidate.votes;
  return sum;
}

function safeTotal(votes: number, { id }: List): number {
  if (Number.isSafeInteger(votes)) return votes;
  throw pastLimit({ en: "votes on a list", nl: "stemmen op een lijst" }, Number.MAX_SAFE_INTEGER).within(quoted(id));
}

/** P 19a: a deceased candidate is passed over, but the votes stay with the list. */
function singleSlate(list: List): Slate {
  const candidates = list.candidates?.filter(({ deceased }) => !deceased);
  const candidateCount = candidates?.length ?? list.candidateCount ?? Number.POSITIVE_INFINITY;
  return {
    id: list.id,
    votes: safeTotal(votesOf(list), list),
    candidateCount,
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
  const deceased = new Set(
    tallies.flatMap(({ candidates = [] }) => candidates.filter((c) => c.deceased).map((c) => c.id)),
  );
  const sets = formSets(tallies, place).map((members) => sumSet(members, deceased, values));
  const votes = safeTotal(
    sets.reduce((sum, set) => sum + set.votes, 0),
    list,
  );
  const unweighted = tallies.reduce((sum, tally) => sum + votesOf(tally), 0);
  if (list.votes !== undefined && list.votes !== votes && list.votes !== unweighted) {
    throw disagreement(`${place}.votes (id ${quoted(list.id)})`, list.votes, unweighted);
  }
  const named = sumCandidates(sets.map(({ candidates = [] }) => ({ candidates, value: 1 })));
  const unnamed = sets.filter(({ candidates }) => !candidates);
  const candidateCount = unnamed.reduce((sum, set) => sum + set.candidateCount, named.length);
  const candidates = unnamed.length === 0 ? named : undefined;
  const partlyNamed = !candidates && tallies.some((tally) => tally.candidates);
  return { id: list.id, votes, candidateCount, candidates, partlyNamed, sets };
}

/** H 11.1: the same candidates in the same order make a set. Where they are not given, the same label does. */
function formSets(tallies: readonly DistrictList[], place: string): DistrictList[][] {
  const lineUp = ({ candidates }: Tally): string | undefined =>
    candidates && JSON.stringify(candidates.map((c) => c.id));
  const size = (tally: Tally): number | undefined => tally.candidates?.length ?? tally.candidateCount;
  const labelled = new Map<Id, { lineUp?: string; size?: number }>();
  for (const tally of tallies) {
    if (tally.set === undefined) continue;
    const [known, own] = [labelled.get(tally.set), { lineUp: lineUp(tally), size: size(tally) }];
    const merged = { lineUp: known?.lineUp ?? own.lineUp, size: known?.size ?? own.size };
    if ((own.lineUp ?? merged.lineUp) !== merged.lineUp || (own.size ?? merged.size) !== merged.size) {
      throw unequalSet(place, tally.set, tally.district);
    }
    labelled.set(tally.set, merged);
  }
  const sets = new Map<string, DistrictList[]>();
  for (const tally of tallies) {
    const key =
      tally.set === undefined
        ? (lineUp(tally) ?? `district ${tally.district}`)
        : (labelled.get(tally.set)?.lineUp ?? `set ${tally.set}`);
    if (!sets.get(key)?.push(tally)) sets.set(key, [tally]);
  }
  return [...sets.values()];
}

function unequalSet(place: string, label: Id, district: Id): InputError {
  return new InputError("invalid-set", {
    place,
    cause: {
      en: `District ${quoted(district)} has other candidates than the rest of set ${quoted(label)}.`,
      nl: `Kieskring ${quoted(district)} heeft andere kandidaten dan de rest van stel ${quoted(label)}.`,
    },
    remedy: {
      en: "The lists of a set are identical (H 11): correct the candidates or the label.",
      nl: "De lijsten van een stel zijn gelijkluidend (H 11): verbeter de kandidaten of het label.",
    },
  });
}

/** P 2.2, U 3. */
function sumSet(members: readonly DistrictList[], deceased: ReadonlySet<Id>, values: Map<Id, number>): ListSet {
  const districts = members.map(({ district }) => district);
  const weighted = members.map((tally) => ({ tally, value: values.get(tally.district) ?? 1 }));
  const named = weighted.flatMap(({ tally: { candidates }, value }) => (candidates ? [{ candidates, value }] : []));
  const living = sumCandidates(named).filter(({ id }) => !deceased.has(id));
  const stated = members.find(({ candidateCount }) => candidateCount !== undefined)?.candidateCount;
  return {
    id: districts[0] as Id,
    districts,
    votes: weighted.reduce((sum, { tally, value }) => sum + votesOf(tally) * value, 0),
    candidateCount: named.length > 0 ? living.length : (stated ?? Number.POSITIVE_INFINITY),
    candidates: named.length === members.length ? living : undefined,
  };
}

function sumCandidates(parts: readonly { candidates: readonly Candidate[]; value: number }[]): Candidate[] {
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
