// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP6
import { figure } from "../../model/exact.ts";
import type { Division } from "../mechanics/division.ts";
import { type Sitting, stepOf } from "../mechanics/sitting.ts";

/** P 6: a party gets a seat for every time that the quota goes into its votes. */
export function awardFullSeats(division: Division, article: string, sitting: Sitting): void {
  const { parties, quota } = division;
  for (const party of parties) {
    if (party.barred) continue;
    party.seats = quota.timesIn(party.votes);
    party.remainder = quota.remainderOf(party.votes, party.seats);
    division.open -= party.seats;
  }
  if (!sitting.steps) return;
  const shown = parties.map((party) => ({ id: party.id, votes: figure(party.votes), seats: party.seats }));
  sitting.steps.push(
    stepOf({ kind: "full-seats", article, parties: shown, remaining: division.open }, division, sitting),
  );
}
