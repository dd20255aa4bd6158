// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP17
import type { Candidate, Id } from "../../model/election/types.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import type { Preferred } from "./p15-preference.ts";

/** P 17: the seats that are left go to the others in list order. Gives all members, in order of election. */
export function electInListOrder(
  list: { id: Id; seats: number },
  candidates: readonly Candidate[],
  { needed, elected: byPreference }: Preferred,
  sitting: Sitting,
): Id[] {
  const elected = byPreference.map(({ id }) => id);
  if (elected.length === list.seats) return elected;
  for (const candidate of candidates) {
    // With seats left, everyone over the threshold has one already.
    if (candidate.votes < needed) elected.push(candidate.id);
    if (elected.length === list.seats) break;
  }
  sitting.steps?.push({
    kind: "list-order",
    article: "P17",
    list: list.id,
    elected: elected.slice(byPreference.length),
  });
  return elected;
}
