// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP10
import type { Division, Party } from "../mechanics/division.ts";
import { type Sitting, stepOf } from "../mechanics/sitting.ts";

/** P 10, P 13.1: a party keeps no more seats than it has candidates. Tells whether any seat came free. */
export function cutBack(division: Division, article: string, sitting: Sitting): boolean {
  if (sitting.rules.exhaustion === "ignore") return false;
  const open = division.open;
  for (const party of division.parties) {
    if (party.seats <= party.candidates) continue;
    const surplus = party.seats - party.candidates;
    sitting.steps?.push(
      stepOf({ kind: "exhausted", article, party: party.id, keeps: party.candidates, surplus }, division, sitting),
    );
    party.seats -= surplus;
    division.open += surplus;
    division.cutBack = true;
  }
  return division.open > open;
}

/** The seats that came free pass only to parties with a candidate who has no seat yet. */
export function hasNoCandidateLeft(party: Party, division: Division): boolean {
  return division.cutBack && party.seats >= party.candidates;
}

/** Where no list that takes part has a candidate left, seats stay vacant. */
export function stateVacancies(house: Division, sitting: Sitting): void {
  if (house.open <= 0) return;
  sitting.steps?.push(stepOf({ kind: "vacant", article: "P10", seats: house.open }, house, sitting));
}
