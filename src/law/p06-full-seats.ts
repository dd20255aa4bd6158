import { figure } from "../exact/fraction.ts";
import { multiply, quotient, subtractProduct } from "../exact/whole.ts";
import type { Division } from "./division.ts";
import { type Sitting, stepOf } from "./sitting.ts";

/** P 6: a party gets a seat for every time that the quota goes into its votes. */
export function awardFullSeats(division: Division, article: string, sitting: Sitting): void {
  const { parties, seats, totalVotes } = division;
  for (const party of parties) {
    if (party.barred) continue;
    const share = multiply(party.votes, seats);
    party.seats = quotient(share, totalVotes);
    party.remainder = subtractProduct(share, party.seats, totalVotes);
    division.open -= party.seats;
  }
  if (!sitting.steps) return;
  const shown = parties.map((party) => ({ id: party.id, votes: figure(party.votes), seats: party.seats }));
  sitting.steps.push(
    stepOf({ kind: "full-seats", article, parties: shown, remaining: division.open }, division, sitting),
  );
}
