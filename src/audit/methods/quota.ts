import { asArray, asClaim, firstDifference } from "../compare.ts";
import { type Seat, seatOf } from "../contest.ts";
import type { Party } from "../division.ts";
import { compare, extremes, groupBy, ids, ratio, totalVotes } from "../exact.ts";
import { beaten, drawnInVain, takesNoPart, wrongNumber } from "../faults.ts";
import { checkDraw } from "../lots.ts";
import { type AuditState, spend } from "../state.ts";

/** The quota methods: each seat goes to the highest figure among those that stay within their upper quota. */
export function checkTurns(state: AuditState, parties: Party[]): Seat[] {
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
