import { asArray, asClaim, isCount } from "../compare.ts";
import type { Seat } from "../contest.ts";
import type { Party } from "../division.ts";
import { type Ratio, sum } from "../exact.ts";
import { type Refute, wrongNumber } from "../faults.ts";

/** Gives the parties the seats that a step claims for them. */
export function adoptSeats(parties: Party[], claimed: unknown): void {
  parties.forEach((party, index) => {
    const { seats } = asClaim(asArray(claimed)[index]);
    party.seats = isCount(seats) ? seats : 0;
  });
}

export function checkHouseIsFull(parties: Party[], house: number, refute: Refute): void {
  const given = sum(parties.map(({ seats }) => seats));
  if (given !== house) refute(wrongNumber(given, house));
}

/** A trace has null for a seat that is certain, or that does not exist. */
export function written(seat: Seat | undefined): Ratio | null {
  return seat?.figure.denominator ? seat.figure : null;
}
