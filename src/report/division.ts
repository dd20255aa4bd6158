import type { Id } from "../election/types.ts";
import type { ExhaustedStep, LotStep, MajorityStep, ResidualSeatStep, Scope, VacantStep } from "../trace/seat-steps.ts";
import type { Step } from "../trace/types.ts";

type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

export function stepsOf<Kind extends Step["kind"]>(steps: readonly Step[], ...kinds: Kind[]): StepOf<Kind>[] {
  return steps.filter((step): step is StepOf<Kind> => kinds.some((kind) => kind === step.kind));
}

/** A step, with the draws that decided it. */
export type Decided<Decision extends Step = Step> = Decision & { lots: LotStep[] };

export type Round = Decided<ResidualSeatStep>;
export type Correction = Decided<MajorityStep | ExhaustedStep | VacantStep>;

/** The steps in which the seats of the house, of one combination or of one group are divided. */
export interface Division {
  within: Scope | undefined;
  steps: Decided[];
}

/** A lot comes just before the step that it decides. */
export function withLots(steps: readonly Step[]): Decided[] {
  const decided: Decided[] = [];
  let lots: LotStep[] = [];
  for (const step of steps) {
    if (step.kind === "lot") {
      lots.push(step);
    } else {
      decided.push({ ...step, lots });
      lots = [];
    }
  }
  return decided;
}

export function isRound(step: Decided): step is Round {
  return step.kind === "residual-seat";
}

export function isCorrection(step: Decided): step is Correction {
  return step.kind === "majority" || step.kind === "exhausted" || step.kind === "vacant";
}

/** How a party came by its seats. */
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

type Movement = [party: Id, by: Exclude<keyof Holding, "seats">, seats: number];

function movementsOf(step: Step): Movement[] {
  switch (step.kind) {
    case "full-seats":
    case "method-seats":
      return step.parties.map(({ id, seats }) => [id, "full", seats]);
    case "residual-seat":
      return step.lists.map((id) => [id, "residual", 1]);
    case "majority":
      return [[step.to, "majority", 1], ...(step.from === null ? [] : [[step.from, "majority", -1] as Movement])];
    case "exhausted":
      return [[step.party, "exhausted", -step.surplus]];
    default:
      return [];
  }
}

/** Adds up the seats that these steps hand out and take back. */
export function holdingsAfter(steps: readonly Step[]): (party: Id) => Holding {
  const holdings = new Map<Id, Holding>();
  const holding = (party: Id): Holding => holdings.get(party) ?? NOTHING;
  for (const [party, by, seats] of steps.flatMap(movementsOf)) {
    const before = holding(party);
    holdings.set(party, { ...before, [by]: before[by] + seats, seats: before.seats + seats });
  }
  return holding;
}
