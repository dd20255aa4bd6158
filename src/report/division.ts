import type {
  ExhaustedStep,
  LotStep,
  MajorityStep,
  ResidualSeatStep,
  Scope,
  VacantStep,
} from "../model/trace/seat-steps.ts";
import type { Step } from "../model/trace/types.ts";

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
