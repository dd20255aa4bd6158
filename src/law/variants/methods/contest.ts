import { compareWholes, multiply, quotient, remainder, type Whole } from "../../../model/exact.ts";
import type { Party } from "../../mechanics/division.ts";
import type { Sitting } from "../../mechanics/sitting.ts";
import { drawLots } from "../../p/p14-lots.ts";

/** What the steps and lots of a named method cite in place of an article. */
export const ARTICLE: string = "reform";

/** The parties that take part, with their votes together and the seats that they share. */
export interface Contest {
  readonly parties: readonly Party[];
  readonly votes: Whole;
  readonly seats: number;
}

/** The seats that could be taken back under P 9: who holds one, and which of two is held more firmly. */
export interface LastSeatOrder {
  readonly holders: readonly Party[];
  compare(a: Party, b: Party): number;
}

/** Gives each party its share rounded down, and notes its remainder. Returns the seats that are left. */
export function awardLowerQuotas({ parties, votes, seats }: Contest): number {
  let open = seats;
  for (const party of parties) {
    const product = multiply(party.votes, seats);
    party.seats = quotient(product, votes);
    party.remainder = remainder(product, votes);
    open -= party.seats;
  }
  return open;
}

export function compareRemainders(a: Party, b: Party): number {
  return compareWholes(a.remainder, b.remainder);
}

/** Those of `among` who get one of `draws` seats. */
export function drawAmong(among: readonly Party[], draws: number, sitting: Sitting): readonly Party[] {
  return drawLots({ article: ARTICLE, among, draws }, sitting);
}
