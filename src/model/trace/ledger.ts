/* The one reading of a trace for who holds which seats. */

import type { Id } from "../election/types.ts";
import type { Count, Fraction } from "../exact.ts";
import type { Scope, TotalsStep } from "./seat-steps.ts";
import type { Step, Trace } from "./types.ts";

/** How a party came by its seats in one division. */
export interface Holding {
  /** Its full seats, or those that a named method gave. */
  full: number;
  residual: number;
  /** Under P 9: 1, 0 or −1. */
  majority: number;
  /** Under P 10 or P 13: 0 or less. */
  exhausted: number;
  seats: number;
}

const NOTHING: Holding = { full: 0, residual: 0, majority: 0, exhausted: 0, seats: 0 };

type Cause = Exclude<keyof Holding, "seats">;

/** What one step does to the seats of a list or a combination. */
export interface Movement {
  /** The place of the step in the steps, from 0. */
  index: number;
  party: Id;
  cause: Cause;
  /** Negative where it gives seats up. */
  change: number;
  /** The seats that the party holds after the step. */
  held: number;
}

function moveSeats(step: Step, move: (party: Id, cause: Cause, change: number) => void): void {
  switch (step.kind) {
    case "full-seats":
    case "method-seats":
      for (const { id, seats } of step.parties) move(id, "full", seats);
      break;
    case "residual-seat":
      for (const id of step.lists) move(id, "residual", 1);
      break;
    case "majority":
      move(step.to, "majority", 1);
      if (step.from !== null) move(step.from, "majority", -1);
      break;
    case "exhausted":
      move(step.party, "exhausted", -step.surplus);
  }
}

export function scopeOf(step: Step): Scope | undefined {
  return "within" in step ? step.within : undefined;
}

function groupOf(within: Scope | undefined): Id | undefined {
  return within && "group" in within ? within.group : undefined;
}

/** Follows the seats of lists and combinations, or `within` a group, those of its sets. */
function follow(steps: readonly Step[], within?: Scope): { movements: Movement[]; holdings: Map<Id, Holding> } {
  const holdings = new Map<Id, Holding>();
  const movements: Movement[] = [];
  steps.forEach((step, index) => {
    if (groupOf(scopeOf(step)) !== groupOf(within)) return;
    moveSeats(step, (party, cause, change) => {
      const holding = holdings.get(party) ?? { ...NOTHING };
      holding[cause] += change;
      holding.seats += change;
      holdings.set(party, holding);
      movements.push({ index, party, cause, change, held: holding.seats });
    });
  });
  return { movements, holdings };
}

/** Every movement of the seats of lists and combinations, in order. The trial of P 4.2 moves none. */
export function ledgerOf(steps: readonly Step[]): Movement[] {
  return follow(steps).movements;
}

/** What each list and combination holds after these steps, or `within` a group, each of its sets. */
export function holdingsAfter(steps: readonly Step[], within?: Scope): (party: Id) => Holding {
  const { holdings } = follow(steps, within);
  return (party) => holdings.get(party) ?? NOTHING;
}

/** Gives the lists that a party of the house stands for: the members of a combination, or else the list itself. */
export function listsByParty(steps: readonly Step[]): (party: Id) => Id[] {
  const combinations = steps.flatMap((step) => (step.kind === "combination" && step.counted) || []);
  return (party) => combinations.find(({ id }) => id === party)?.members ?? [party];
}

/** The members that a step elects, in order. In a group, each with the set whose seat it takes, if the step says so. */
export function electedBy(step: Step): { id: Id; set?: Id }[] {
  if (step.kind === "preference" || step.kind === "list-order" || step.kind === "list-vote")
    return step.elected.map((id) => ({ id }));
  if (step.kind !== "call") return [];
  return step.calls.filter(({ elected }) => elected).map(({ candidate, set }) => ({ id: candidate, set }));
}

/** What one list brought and won. */
export interface ListSeats {
  id: Id;
  /** Weighted by the vote values, if there are any. */
  votes: Count;
  /** Those of P 6 that it kept. Absent, like `residualSeats`, under a named method. */
  fullSeats?: Count;
  /** All its other seats: P 7 to P 10. */
  residualSeats?: Count;
  seats: Count;
}

/** A party gives up its residual seats before its full seats. */
function residualSeatsOf({ full, seats }: Holding): number {
  return Math.max(0, seats - full);
}

/**
 * The statute gives residual seats to a combination, not to its lists. So that the lists add up to the statute's
 * totals, each stands with the list whose own votes fall furthest short of its seats. This decides no seat.
 */
function showResidualSeats(members: Required<ListSeats>[], residualSeats: number, quota: Fraction): void {
  const shortfall = ({ fullSeats, votes }: Required<ListSeats>): bigint =>
    BigInt(fullSeats) * BigInt(quota.numerator) - BigInt(votes) * BigInt(quota.denominator);
  for (let shown = 0; shown < residualSeats; shown++) {
    const list = members.reduce((most, member) => (shortfall(member) > shortfall(most) ? member : most));
    list.fullSeats--;
    list.residualSeats++;
  }
}

/** In list order. The full and the residual seats add up to those of the house. */
export function listSeats({ steps, rules }: Pick<Trace, "steps" | "rules">): ListSeats[] {
  const { totals } = steps[0] as TotalsStep;
  const holding = holdingsAfter(steps);
  const quota = steps.find((step) => step.kind === "quota")?.quota;
  if (rules.method !== "kieswet" || !quota)
    return totals.map(({ id, votes }) => ({ id, votes, seats: holding(id).seats }));
  const lists = totals.map(({ id, votes }) => {
    const held = holding(id);
    const residualSeats = residualSeatsOf(held);
    return { id, votes, fullSeats: held.seats - residualSeats, residualSeats, seats: held.seats };
  });
  for (const step of steps) {
    if (step.kind !== "combination" || !step.counted) continue;
    const { id, members } = step.counted;
    const own = lists.filter((list) => members.includes(list.id));
    for (const list of own) [list.fullSeats, list.residualSeats] = [list.seats, 0];
    showResidualSeats(own, residualSeatsOf(holding(id)), quota);
  }
  return lists;
}
