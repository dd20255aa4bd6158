/* A trace, sorted for the report. */

import { runsOf } from "../model/collections.ts";
import type { Id } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";
import { pastLimit } from "../model/limits.ts";
import { scopeOf } from "../model/trace/ledger.ts";
import type { LotStep, Scope } from "../model/trace/seat-steps.ts";
import type { Step, Trace } from "../model/trace/types.ts";

/** A step of one of these kinds. */
type StepOf<Kind extends Step["kind"], Among extends Step = Step> = Extract<Among, { kind: Kind }>;

export function stepsOf<Among extends Step, Kind extends Step["kind"]>(
  steps: readonly Among[],
  ...kinds: Kind[]
): StepOf<Kind, Among>[] {
  return steps.filter((step): step is StepOf<Kind, Among> => kinds.some((kind) => kind === step.kind));
}

/** A step, with the draws that decided it. */
export type Decided<Decision extends Step = Step> = Decision & { lots: LotStep[] };

export type Round = StepOf<"residual-seat", Decided>;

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

/** The steps of a trace, sorted by the part of the report that tells of them. */
export interface Outline {
  totals: StepOf<"totals">;
  trial: StepOf<"trial"> | undefined;
  combinations: StepOf<"combination">[];
  quota: StepOf<"quota">;
  house: Division;
  /** Inside combinations and groups. */
  inner: Division[];
  preferenceThreshold: StepOf<"preference-threshold"> | undefined;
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

/** Competing figures and places on lists in one report. The Tweede Kamer has some thousands. */
const MOST_ENTRIES: number = 200_000;

function entriesOf(step: Step): number {
  switch (step.kind) {
    case "trial":
      return sumOf(step.steps, entriesOf);
    case "residual-seat":
      return step.figures.length + step.excluded.length;
    case "method-turns":
      return sumOf(step.turns, ({ excluded }) => 2 + excluded.length);
    case "ranking":
      return step.candidates.length;
    default:
      return 0;
  }
}

export function checkSize(steps: readonly Step[]): void {
  const entries = sumOf(steps, entriesOf);
  if (entries <= MOST_ENTRIES || Number.isNaN(entries)) return;
  const what = { en: "figures and candidates in a report", nl: "getallen en kandidaten in een verslag" };
  throw pastLimit(what, MOST_ENTRIES, entries);
}
