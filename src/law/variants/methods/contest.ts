/* What the named methods share: who takes part, their lots, their limits and their refusal. */

import { InputError } from "../../../model/errors.ts";
import { compareWholes, multiply, quotient, remainder, type Whole } from "../../../model/exact.ts";
import { GAME_LIMITS } from "../../../model/games/game.ts";
import type { Phrase } from "../../../model/text/language.ts";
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

type Limit = "ownDivisors" | "turns" | "minimaxLists" | "minimaxWork" | "minimaxTies";

export const METHOD_LIMITS: Readonly<Record<Limit, number>> = {
  /** Lists × divisors of one's own, each of which can put the first guess a seat further off. */
  ownDivisors: 50_000,
  /** Seats × lists for the quota methods, which hand out every seat in turn. */
  turns: 500_000,
  /** Lists that take part, where Minimax has to weigh power. */
  minimaxLists: GAME_LIMITS.players,
  /** Roundings × lists × seats that Minimax weighs by power. */
  minimaxWork: 4_000_000_000,
  /** Roundings that Minimax finds equally good. */
  minimaxTies: 250,
};

/** The method promises a first seat to more lists than there is room for. */
export function noSolution(cause: Phrase): InputError {
  return new InputError("no-solution", {
    cause: { en: `This method has no solution. ${cause.en}`, nl: `Deze methode heeft geen oplossing. ${cause.nl}` },
    remedy: {
      en: "Set a threshold, add seats or take another method.",
      nl: "Stel een kiesdrempel in, voeg zetels toe of neem een andere methode.",
    },
  });
}

export function isNoSolution(error: unknown): boolean {
  return error instanceof InputError && ["no-solution", "no-known-rule"].includes(error.code);
}
