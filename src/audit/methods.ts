import type { Rules } from "../model/rules/types.ts";
import { asArray, asClaim, firstDifference, isCount } from "./compare.ts";
import { type Party, type Seat, seatOf } from "./division.ts";
import { compare, extremes, groupBy, ids, type Ratio, ratio, sum, totalVotes } from "./exact.ts";
import {
  beaten,
  drawnInVain,
  finding,
  NOT_ADMISSIBLE,
  type Refute,
  takesNoPart,
  UNPROVED_MINIMAX,
  wrongNumber,
} from "./faults.ts";
import type { MethodProof } from "./law.ts";
import { checkContest, checkDraw, namedWinners } from "./lots.ts";
import { type AuditState, spend } from "./steps.ts";

/* The named methods, which are reforms and no law. */

/** The seats of a named method. Returns who would give up a seat under P 9. */
export function checkMethod(state: AuditState, proof: Exclude<MethodProof, "kieswet">, house: Party[]): Party[] {
  const { steps, rules } = state;
  const parties = house.filter(({ votes, barredBy, pooled }) => votes > 0n && !barredBy && !pooled);
  if (parties.length === 0) return [];
  const total = totalVotes(parties);
  const shares = parties.map(({ id, votes }) => ({ id, votes, share: ratio(votes * BigInt(rules.seats), total) }));
  steps.take({ kind: "method-quotas", article: "reform", quota: ratio(total, rules.seats), parties: shares });
  // Each leaves the parties with their seats, and returns the last seat of all that could give one up under P 9.
  const checks = { ranking: checkRanking, divisors: checkDivisors, turns: checkTurns, minimax: checkMinimax };
  const lastSeats = checks[proof](state, parties).filter(({ party }) => 2n * party.votes <= total);
  const losers = new Set(ids(extremes(lastSeats, -1)));
  const weakest = parties.filter(({ id }) => losers.has(id));
  const seats = parties.map(({ id, seats }) => ({ id, seats }));
  steps.take({ kind: "method-seats", article: "reform", parties: seats, weakest: ids(weakest) });
  return weakest;
}

/** Gives the parties the seats that a step claims for them. */
export function adoptSeats(parties: Party[], claimed: unknown): void {
  parties.forEach((party, index) => {
    const { seats } = asClaim(asArray(claimed)[index]);
    party.seats = isCount(seats) ? seats : 0;
  });
}

function checkHouseIsFull(parties: Party[], house: number, refute: Refute): void {
  const given = sum(parties.map(({ seats }) => seats));
  if (given !== house) refute(wrongNumber(given, house));
}

/** A trace has null for a seat that is certain, or that does not exist. */
function written(seat: Seat | undefined): Ratio | null {
  return seat?.figure.denominator ? seat.figure : null;
}

/** The point at which a method rounds up to the nth seat. Hill's is given as its square. */
function roundingPoint({ method, divisors }: Rules, seat: number): Ratio {
  const [n, custom] = [BigInt(seat), divisors?.[seat - 1]];
  if (custom) {
    const { numerator, denominator } = ratio(custom.numerator, custom.denominator);
    if (method === "hill") return ratio(numerator ** 2n, denominator ** 2n);
    return ratio(numerator, method === "webster" ? 2n * denominator : denominator);
  }
  if (method === "webster") return ratio(2n * n - 1n, 2);
  if (method === "hill") return ratio(n * (n - 1n), 1);
  if (method === "dean") return ratio(2n * n * (n - 1n), 2n * n - 1n);
  return ratio(method === "adams" ? n - 1n : n, 1);
}

/** A divisor method: no figure for a next seat is above any figure for a last seat. */
function checkDivisors(state: AuditState, parties: Party[]): Seat[] {
  const { rules, steps } = state;
  const expected = { kind: "method-divisor", article: "reform", squared: rules.method === "hill" };
  const { claim, refute } = steps.announced(expected);
  adoptSeats(parties, claim.parties);
  checkHouseIsFull(parties, rules.seats, refute);
  const seat = (party: Party, n: number): Seat => {
    const point = roundingPoint(rules, n);
    return seatOf(party, ratio(party.votes ** (expected.squared ? 2n : 1n) * point.denominator, point.numerator));
  };
  const pairs = parties.map((party) => ({
    party,
    last: party.seats > 0 ? seat(party, party.seats) : undefined,
    next: seat(party, party.seats + 1),
  }));
  const [lasts, nexts] = [pairs.flatMap(({ last }) => last ?? []), pairs.map(({ next }) => next)];
  const rivals = pairs.flatMap(({ last, next }) => (last ? [last, next] : next));
  const tie = { article: "reform" };
  const proved = checkContest(state, { rivals, claimed: new Set(lasts), room: lasts.length, tie, refute });
  for (const next of nexts) if (proved.has(next)) refute(drawnInVain(next.id));
  steps.take({
    ...expected,
    parties: pairs.map(({ party: { id, seats }, last, next }) => ({
      id,
      seats,
      last: written(last),
      next: written(next),
    })),
    range: { from: written(extremes(nexts, 1).at(-1)), to: written(extremes(lasts, -1)[0]) },
  });
  return lasts;
}

/** Gives each party its lower quota, and returns what is left of its share. */
function roundDown(parties: Party[], house: number): Seat[] {
  const total = totalVotes(parties);
  return parties.map((party) => {
    party.seats = party.fullSeats = Number((party.votes * BigInt(house)) / total);
    return seatOf(party, ratio((party.votes * BigInt(house)) % total, total));
  });
}

/** Hamilton and Lowndes: the highest remainders, or the most votes per seat, are rounded up. */
function checkRanking(state: AuditState, parties: Party[]): Seat[] {
  const { method, seats } = state.rules;
  const by = method === "hamilton" ? "remainder" : "votes-per-seat";
  const remainders = roundDown(parties, seats);
  const rivals =
    by === "remainder" ? remainders : parties.map((party) => seatOf(party, ratio(party.votes, party.seats)));
  const room = seats - sum(parties.map((party) => party.seats));
  const expected = { kind: "method-ranking", article: "reform", by };
  const { claim, refute } = state.steps.announced(expected);
  const claimed = namedWinners(rivals, asArray(claim.lists), room, refute);
  const proved = checkContest(state, { rivals, claimed, room, tie: { article: "reform" }, refute });
  const winners = rivals.filter((rival) => proved.has(rival)).sort((a, b) => compare(b.figure, a.figure));
  const figures = rivals.map((rival) => ({ id: rival.id, lowerQuota: rival.party.seats, figure: written(rival) }));
  state.steps.take({ ...expected, parties: figures, lists: ids(winners) });
  for (const { party } of winners) party.seats++;
  return winners;
}

/** Minimax: to show that a rounding is the best takes a search, so only that it is admissible is proved. */
function checkMinimax(state: AuditState, parties: Party[]): Seat[] {
  const { steps, rules } = state;
  while (steps.next().kind === "lot") {
    const named = new Set(asArray(steps.next().among));
    const among = parties.filter(({ id }) => named.has(id));
    checkDraw(state, { article: "reform" }, among);
  }
  state.unproved.push(finding(UNPROVED_MINIMAX, steps.place("reform")));
  steps.take({ ...steps.next(), kind: "method-minimax", article: "reform" });
  const remainders = roundDown(parties, rules.seats);
  const { claim, refute } = steps.announced({ kind: "method-seats", article: "reform" });
  adoptSeats(parties, claim.parties);
  checkHouseIsFull(parties, rules.seats, refute);
  const raised = remainders.filter(({ party }) => party.seats !== party.fullSeats);
  const withinQuota = raised.every(({ party, figure }) => party.seats === party.fullSeats + 1 && figure.numerator > 0n);
  const inOrder = parties.every((a) => parties.every((b) => a.votes <= b.votes || a.seats >= b.seats));
  return withinQuota && inOrder ? raised : refute(NOT_ADMISSIBLE);
}

/** The quota methods: each seat goes to the highest figure among those that stay within their upper quota. */
function checkTurns(state: AuditState, parties: Party[]): Seat[] {
  const { steps, rules } = state;
  const { claim, refute } = steps.announced({ kind: "method-turns", article: "reform" });
  const named = asArray(claim.turns).map((turn) => asClaim(turn).winner);
  if (named.length !== rules.seats) refute(wrongNumber(named.length, rules.seats));
  spend(state, named.length * parties.length);
  const seat = (party: Party, n: number): Seat =>
    seatOf(party, rules.method === "quota" ? ratio(party.votes, n) : ratio(2n * party.votes, 2 * n - 1));
  const won = groupBy(named, (id) => id);
  const missed = parties.map((party) => seat(party, (won.get(party.id)?.length ?? 0) + 1));
  const [total, drawn] = [totalVotes(parties), new Set<string>()];
  const turns = named.map((id, turn) => {
    const isFull = ({ votes, seats }: Party): boolean => BigInt(seats) * total >= votes * BigInt(turn + 1);
    const excluded = ids(parties.filter(isFull));
    const rivals = parties.filter((party) => !isFull(party)).map((party) => seat(party, party.seats + 1));
    const winner = rivals.find((rival) => rival.id === id) ?? refute(takesNoPart(id));
    const others = rivals.filter((rival) => rival !== winner);
    const [runnerUp] = extremes(others, 1);
    if (runnerUp && compare(runnerUp.figure, winner.figure) > 0) refute(beaten(winner, runnerUp));
    checkTie(state, winner, extremes(rivals, 1), missed, drawn);
    winner.party.seats++;
    const next = runnerUp ? { id: runnerUp.id, figure: runnerUp.figure } : null;
    return { winner: id, figure: winner.figure, runnerUp: next, excluded };
  });
  for (const id of drawn) refute(drawnInVain(id));
  steps.take({ kind: "method-turns", article: "reform", turns });
  return parties.filter(({ seats }) => seats > 0).map((party) => seat(party, party.seats));
}

/**
 * The winner of a tie must have been drawn if one of the tied never gets that seat, and may have been if a party that
 * joins the tie later never does. `missed` are the seats just not won; `drawn` holds who won a lot and still waits.
 */
function checkTie(state: AuditState, winner: Seat, tied: Seat[], missed: Seat[], drawn: Set<string>): void {
  const losers = ids(missed.filter(({ figure }) => compare(figure, winner.figure) === 0));
  while (!drawn.delete(winner.id)) {
    const among = tied.filter(({ id }) => !drawn.has(id));
    const claimed = losers.length > 0 && among.length > 1 && !firstDifference(state.steps.next().among, ids(among));
    if (!claimed && !among.some(({ id }) => losers.includes(id))) return;
    drawn.add(checkDraw(state, { article: "reform" }, among).id);
  }
}
