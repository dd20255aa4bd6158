import { runsOf } from "../model/collections.ts";
import type { Id } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import type { PreferenceThresholdStep } from "../model/trace/candidate-steps.ts";
import { scopeOf } from "../model/trace/ledger.ts";
import type { CombinationStep, QuotaStep, TotalsStep, TrialStep } from "../model/trace/seat-steps.ts";
import type { Step, Trace } from "../model/trace/types.ts";
import { type Decided, type Division, stepsOf, withLots } from "./division.ts";

/** The steps of a trace, sorted by the part of the report that tells of them. */
export interface Outline {
  totals: TotalsStep;
  trial: TrialStep | undefined;
  combinations: CombinationStep[];
  quota: QuotaStep;
  house: Division;
  /** Inside combinations and groups. */
  inner: Division[];
  preferenceThreshold: PreferenceThresholdStep | undefined;
  /** By list: its candidate steps, with any seat that changes sets along the way. */
  candidates: Map<Id, Decided[]>;
}

export function brokenTrace(en: string, nl: string): InputError {
  return new InputError("invalid-trace", {
    cause: { en: `This trace cannot be explained: ${en}.`, nl: `Dit rekenspoor is niet toe te lichten: ${nl}.` },
    remedy: {
      en: "Use a trace exactly as allocate gave it.",
      nl: "Gebruik een rekenspoor precies zoals allocate het gaf.",
    },
  });
}

function divisionsOf(steps: Decided[]): Division[] {
  const key = (step: Step): string => JSON.stringify(scopeOf(step));
  return runsOf(steps, (a, b) => key(a) === key(b)).map((run) => ({ within: scopeOf(run[0]), steps: run }));
}

function byList(steps: Decided[]): Map<Id, Decided[]> {
  const lists = new Map<Id, Decided[]>();
  let current: Decided[] = [];
  for (const step of steps) {
    if (step.kind === "list-vote" || (step.kind === "preference" && !lists.has(step.list))) {
      current = [];
      lists.set(step.list, current);
    }
    current.push(step);
  }
  return lists;
}

export function outlineOf(trace: Trace): Outline {
  const steps = withLots(trace.steps);
  const turn = steps.findIndex(({ kind }) => kind === "preference-threshold");
  const [seatSteps, candidateSteps] = turn < 0 ? [steps, []] : [steps.slice(0, turn), steps.slice(turn)];
  const house = seatSteps.filter((step) => !scopeOf(step));
  const [totals] = stepsOf(house, "totals");
  const [quota] = stepsOf(house, "quota");
  if (!totals || !quota)
    throw brokenTrace("it lacks the totals or the quota", "de stemcijfers of de kiesdeler ontbreken");
  return {
    totals,
    trial: stepsOf(house, "trial")[0],
    combinations: stepsOf(house, "combination"),
    quota,
    house: { within: undefined, steps: house },
    inner: divisionsOf(seatSteps.filter(scopeOf)),
    preferenceThreshold: stepsOf(candidateSteps, "preference-threshold")[0],
    candidates: byList(candidateSteps),
  };
}
