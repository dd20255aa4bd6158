import { sumOf } from "../exact/sum.ts";
import { quoted } from "../text/language.ts";
import { InputError } from "./errors.ts";
import type { Candidate, DistrictList, Id, Tally } from "./types.ts";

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

export function votesOf({ votes, candidates = [] }: Tally): number {
  if (votes !== undefined) return votes;
  let sum = 0;
  for (const candidate of candidates) sum += candidate.votes;
  return sum;
}

/** H 11.1: the same candidates in the same order make a set. Where they are not given, the same label does. */
export function formSets(tallies: readonly DistrictList[], place: string): DistrictList[][] {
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
export function sumSet(members: readonly DistrictList[], deceased: ReadonlySet<Id>, values: Map<Id, number>): ListSet {
  const districts = members.map(({ district }) => district);
  const weighted = members.map((tally) => ({ tally, value: values.get(tally.district) ?? 1 }));
  const named = weighted.flatMap(({ tally: { candidates }, value }) => (candidates ? [{ candidates, value }] : []));
  const living = sumCandidates(named).filter(({ id }) => !deceased.has(id));
  const stated = members.find(({ candidateCount }) => candidateCount !== undefined)?.candidateCount;
  return {
    id: districts[0] as Id,
    districts,
    votes: sumOf(weighted, ({ tally, value }) => votesOf(tally) * value),
    candidateCount: named.length > 0 ? living.length : (stated ?? Number.POSITIVE_INFINITY),
    candidates: named.length === members.length ? living : undefined,
  };
}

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
