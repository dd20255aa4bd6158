import type { Party } from "./division.ts";
import { compare, extremes, type Ratio } from "./exact.ts";
import { beaten, type Refute, takesNoPart, wrongNumber } from "./faults.ts";
import { checkLots, type Entrant, type Tie } from "./lots.ts";
import type { AuditState } from "./state.ts";

export interface Rival extends Entrant {
  figure: Ratio;
}

/** A party with its figure for one seat. */
export interface Seat extends Rival {
  party: Party;
}

export function seatOf(party: Party, figure: Ratio): Seat {
  return { id: party.id, names: party.names, party, figure };
}

/** Seats that go to the highest figures, and who the trace says has won. */
export interface Contest<Who extends Rival> {
  rivals: Who[];
  claimed: Set<Who>;
  /** The seats that are open. */
  room: number;
  tie: Tie;
  refute: Refute;
}

/**
 * The inequality behind every seat: nobody who loses has a higher figure than somebody who wins. Those level with the
 * weakest winner all win if there is room, and else draw lots. Returns the winners that this proves, the drawn last.
 */
export function checkContest<Who extends Rival>(state: AuditState, contest: Contest<Who>): Set<Who> {
  const { rivals, claimed, room, tie, refute } = contest;
  const [weakest] = extremes([...claimed], -1);
  if (!weakest) return claimed;
  const above = rivals.filter(({ figure }) => compare(figure, weakest.figure) > 0);
  // Under Adams, Dean, Hill and Lowndes a first seat is certain.
  const certain = rivals.filter(({ figure }) => figure.denominator === 0n);
  const passedOver = [...above, ...certain].find((rival) => !claimed.has(rival));
  if (passedOver) refute(beaten(weakest, passedOver));
  const level = rivals.filter(({ figure }) => compare(figure, weakest.figure) === 0);
  return new Set([...above, ...checkLots(state, tie, level, room - above.length)]);
}

/** The rivals that a step names as its winners: they take part, and there are `count` of them. */
export function namedWinners<Who extends Rival>(
  rivals: readonly Who[],
  named: readonly unknown[],
  count: number,
  refute: Refute,
): Set<Who> {
  const byId = new Map<unknown, Who>(rivals.map((rival) => [rival.id, rival]));
  const winners = new Set(named.map((id) => byId.get(id) ?? refute(takesNoPart(id))));
  return winners.size === count ? winners : refute(wrongNumber(winners.size, count));
}
