import type { Fraction } from "../exact/fraction.ts";
import { sumOf } from "../exact/sum.ts";
import type { Party } from "../law/division.ts";
import type { Sitting } from "../law/sitting.ts";
import type { MethodDivisorStep } from "../trace/method-steps.ts";
import { type Claim, claimTo, compareClaims, figureOf, holdByLastSeat, isCertain } from "./claims.ts";
import { ARTICLE, type Contest, drawAmong, type Hold } from "./contest.ts";
import { noSolution } from "./no-solution.ts";
import type { Scale } from "./scales.ts";

/** A party's claims to its last seat and to its next. */
interface Standing {
  readonly party: Party;
  last: Claim;
  next: Claim;
}

const GUESSES: number = 4;

/** A divisor method: the seats go to the highest claims, so that one divisor rounds every share to its seats. */
export function divideByDivisor(contest: Contest, scale: Scale, sitting: Sitting): Hold {
  const { parties, seats } = contest;
  if (parties.length > seats && isCertain(claimTo(1, 1, scale))) {
    throw noSolution({
      en: `It gives a seat to each of the ${parties.length} lists with votes, and the house has only ${seats}.`,
      nl: `Zij geeft elk van de ${parties.length} lijsten met stemmen een zetel, en er zijn er maar ${seats}.`,
    });
  }
  const standings = guess(contest, scale);
  const contested = settle(standings, seats, scale);
  if (contested) drawForLastSeats(standings, contested, scale, sitting);
  sitting.steps?.push({
    kind: "method-divisor",
    article: ARTICLE,
    squared: scale.squared,
    parties: parties.map(({ id, votes, seats }) => ({
      id,
      seats,
      last: figureOrNull(claimTo(seats, votes, scale), scale),
      next: figureOrNull(claimTo(seats + 1, votes, scale), scale),
    })),
    range: divisorRange(parties, scale),
  });
  return holdByLastSeat(contest, scale);
}

/** The divisors that round these votes to these seats. */
function divisorRange(parties: readonly Party[], scale: Scale): MethodDivisorStep["range"] {
  const ranked = (ahead: number): Claim[] =>
    parties.map(({ votes, seats }) => claimTo(seats + ahead, votes, scale)).sort((a, b) => compareClaims(a, b, scale));
  return { from: figureOrNull(ranked(1).at(-1), scale), to: figureOrNull(ranked(0)[0], scale) };
}

/** Starts near the answer, by correcting a divisor a few times. Any start would give the same answer. */
function guess({ parties, votes, seats }: Contest, scale: Scale): Standing[] {
  const certain = isCertain(claimTo(1, 1, scale)) ? 1 : 0;
  let [target, open] = [seats + parties.length * (scale.offset - 0.5), seats];
  for (let attempt = 0; attempt < GUESSES && open !== 0; attempt++) {
    const seatsPerVote = target / Number(votes);
    open = seats;
    for (const party of parties) {
      party.seats = Math.max(certain, Math.floor(Number(party.votes) * seatsPerVote + 1 - scale.offset));
      open -= party.seats;
    }
    target += open;
  }
  return parties.map((party) => ({
    party,
    last: claimTo(party.seats, party.votes, scale),
    next: claimTo(party.seats + 1, party.votes, scale),
  }));
}

/**
 * Moves seats until the house is full and no claim to a next seat is above a claim to a last one.
 * Returns the claim at which the two meet, if they do.
 */
function settle(standings: readonly Standing[], seats: number, scale: Scale): Claim | undefined {
  let open = seats - sumOf(standings, ({ party }) => party.seats);
  for (;;) {
    const strongest = standings.reduce((a, b) => (compareClaims(b.next, a.next, scale) > 0 ? b : a));
    const weakest = standings.reduce((a, b) => (compareClaims(b.last, a.last, scale) < 0 ? b : a));
    const lead = compareClaims(strongest.next, weakest.last, scale);
    if (open === 0 && lead <= 0) return lead === 0 ? weakest.last : undefined;
    const change = open < 0 ? -1 : 1;
    move(open < 0 ? weakest : strongest, change, scale);
    open -= change;
  }
}

function move(standing: Standing, change: number, scale: Scale): void {
  const { party } = standing;
  party.seats += change;
  standing.last = claimTo(party.seats, party.votes, scale);
  standing.next = claimTo(party.seats + 1, party.votes, scale);
}

/** Takes back the seats that were won with the contested claim, and draws them among all who have that claim. */
function drawForLastSeats(standings: readonly Standing[], contested: Claim, scale: Scale, sitting: Sitting): void {
  const holders = standings.filter(({ last }) => compareClaims(last, contested, scale) === 0);
  for (const holder of holders) move(holder, -1, scale);
  const tied = standings.filter(({ next }) => compareClaims(next, contested, scale) === 0).map(({ party }) => party);
  for (const winner of drawAmong(tied, holders.length, sitting)) winner.seats++;
}

function figureOrNull(claim: Claim | undefined, scale: Scale): Fraction | null {
  return claim && !isCertain(claim) ? figureOf(claim, scale) : null;
}
