// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP19a
import type { Candidate, Id, Tally } from "../../model/election/types.ts";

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
