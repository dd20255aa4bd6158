import type { Fraction } from "../../../model/exact.ts";
import { sumOf } from "../../../model/exact.ts";
import type { MethodDivisorStep } from "../../../model/trace/method-steps.ts";
import type { Party } from "../../mechanics/division.ts";
import type { Sitting } from "../../mechanics/sitting.ts";
import type { RoundingRule } from "./claims.ts";
import { type Claim, claimTo, compareClaims, figureOf, isCertain, orderByLastSeat } from "./claims.ts";
import { ARTICLE, type Contest, drawAmong, type LastSeatOrder, noSolution } from "./contest.ts";

/** A party's claims to its last seat and to its next. */
interface PartyClaims {
  readonly party: Party;
  last: Claim;
  next: Claim;
}

const GUESSES: number = 4;

/** A divisor method: the seats go to the highest claims, so that one divisor rounds every share to its seats. */
export function divideByDivisor(contest: Contest, rounding: RoundingRule, sitting: Sitting): LastSeatOrder {
  const { parties, seats } = contest;
  if (parties.length > seats && isCertain(claimTo(1, 1, rounding))) {
    throw noSolution({
      en: `It gives a seat to each of the ${parties.length} lists with votes, and the house has only ${seats}.`,
      nl: `Zij geeft elk van de ${parties.length} lijsten met stemmen een zetel, en er zijn er maar ${seats}.`,
    });
  }
  const standings = guess(contest, rounding);
  const contested = settle(standings, seats, rounding);
  if (contested) drawForLastSeats(standings, contested, rounding, sitting);
  sitting.steps?.push({
    kind: "method-divisor",
    article: ARTICLE,
    squared: rounding.squared,
    parties: parties.map(({ id, votes, seats }) => ({
      id,
      seats,
      last: figureOrNull(claimTo(seats, votes, rounding), rounding),
      next: figureOrNull(claimTo(seats + 1, votes, rounding), rounding),
    })),
    range: divisorRange(parties, rounding),
  });
  return orderByLastSeat(contest, rounding);
}

/** The divisors that round these votes to these seats. */
function divisorRange(parties: readonly Party[], rounding: RoundingRule): MethodDivisorStep["range"] {
  const ranked = (ahead: number): Claim[] =>
    parties
      .map(({ votes, seats }) => claimTo(seats + ahead, votes, rounding))
      .sort((a, b) => compareClaims(a, b, rounding));
  return { from: figureOrNull(ranked(1).at(-1), rounding), to: figureOrNull(ranked(0)[0], rounding) };
}

/** Starts near the answer, by correcting a divisor a few times. Any start would give the same answer. */
function guess({ parties, votes, seats }: Contest, rounding: RoundingRule): PartyClaims[] {
  const certain = isCertain(claimTo(1, 1, rounding)) ? 1 : 0;
  let [target, open] = [seats + parties.length * (rounding.offset - 0.5), seats];
  for (let attempt = 0; attempt < GUESSES && open !== 0; attempt++) {
    const seatsPerVote = target / Number(votes);
    open = seats;
    for (const party of parties) {
      party.seats = Math.max(certain, Math.floor(Number(party.votes) * seatsPerVote + 1 - rounding.offset));
      open -= party.seats;
    }
    target += open;
  }
  return parties.map((party) => ({
    party,
    last: claimTo(party.seats, party.votes, rounding),
    next: claimTo(party.seats + 1, party.votes, rounding),
  }));
}

/**
 * Moves seats until the house is full and no claim to a next seat is above a claim to a last one.
 * Returns the claim at which the two meet, if they do.
 */
function settle(standings: readonly PartyClaims[], seats: number, rounding: RoundingRule): Claim | undefined {
  let open = seats - sumOf(standings, ({ party }) => party.seats);
  for (;;) {
    const strongest = standings.reduce((a, b) => (compareClaims(b.next, a.next, rounding) > 0 ? b : a));
    const weakest = standings.reduce((a, b) => (compareClaims(b.last, a.last, rounding) < 0 ? b : a));
    const lead = compareClaims(strongest.next, weakest.last, rounding);
    if (open === 0 && lead <= 0) return lead === 0 ? weakest.last : undefined;
    const change = open < 0 ? -1 : 1;
    move(open < 0 ? weakest : strongest, change, rounding);
    open -= change;
  }
}

function move(standing: PartyClaims, change: number, rounding: RoundingRule): void {
  const { party } = standing;
  party.seats += change;
  standing.last = claimTo(party.seats, party.votes, rounding);
  standing.next = claimTo(party.seats + 1, party.votes, rounding);
}

/** Takes back the seats that were won with the contested claim, and draws them among all who have that claim. */
function drawForLastSeats(
  standings: readonly PartyClaims[],
  contested: Claim,
  rounding: RoundingRule,
  sitting: Sitting,
): void {
  const holders = standings.filter(({ last }) => compareClaims(last, contested, rounding) === 0);
  for (const holder of holders) move(holder, -1, rounding);
  const tied = standings.filter(({ next }) => compareClaims(next, contested, rounding) === 0).map(({ party }) => party);
  for (const winner of drawAmong(tied, holders.length, sitting)) winner.seats++;
}

function figureOrNull(claim: Claim | undefined, rounding: RoundingRule): Fraction | null {
  return claim && !isCertain(claim) ? figureOf(claim, rounding) : null;
}
