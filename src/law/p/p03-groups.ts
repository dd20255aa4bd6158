// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP3

import { sumOf } from "../../model/exact.ts";
import type { Slate } from "../mechanics/slates.ts";
import { type ListSet, sumCandidates } from "./p02-sets.ts";

/** P 3: the sets of a group count as one list, with the sum of their votes. Someone on several is one candidate. */
export function sumGroup(sets: readonly ListSet[]): Pick<Slate, "votes" | "candidateCount" | "candidates"> {
  const named = sumCandidates(sets.map(({ candidates = [] }) => ({ candidates, value: 1 })));
  const unnamed = sets.filter(({ candidates }) => !candidates);
  return {
    votes: sumOf(sets, (set) => set.votes),
    candidateCount: named.length + sumOf(unnamed, (set) => set.candidateCount),
    candidates: unnamed.length === 0 ? named : undefined,
  };
}
