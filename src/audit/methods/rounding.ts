import { asArray } from "../compare.ts";
import { checkContest, namedWinners, type Seat, seatOf } from "../contest.ts";
import type { Party } from "../division.ts";
import { compare, ids, ratio, sum, totalVotes } from "../exact.ts";
import { finding, NOT_ADMISSIBLE, UNPROVED_MINIMAX } from "../faults.ts";
import { checkDraw } from "../lots.ts";
import type { AuditState } from "../state.ts";
import { adoptSeats, checkHouseIsFull, written } from "./claims.ts";

/** Gives each party its lower quota, and returns what is left of its share. */
function roundDown(parties: Party[], house: number): Seat[] {
  const total = totalVotes(parties);
  return parties.map((party) => {
    party.seats = party.fullSeats = Number((party.votes * BigInt(house)) / total);
    return seatOf(party, ratio((party.votes * BigInt(house)) % total, total));
  });
}

/** Hamilton and Lowndes: the highest remainders, or the most votes per seat, are rounded up. */
export function checkRanking(state: AuditState, parties: Party[]): Seat[] {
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
export function checkMinimax(state: AuditState, parties: Party[]): Seat[] {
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
