import { allocate, LotNeededError } from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import type { Language } from "../../model/text/language.ts";
import type { LotStep } from "../../model/trace/seat-steps.ts";
import type { Allocation, Result, Step, Trace } from "../../model/trace/types.ts";
import { Narrator } from "../../report/narrator.ts";
import type { Question, SeatRange } from "./views.ts";

/** The seats, or the tie that keeps them open. */
export type Answer = Allocation | LotNeededError;

export function answer({ election, reform }: Question): Answer {
  try {
    return allocate(election, reform);
  } catch (error) {
    if (error instanceof LotNeededError) return error;
    throw error;
  }
}

/** While a lot is open, a simulated draw stands in. Only what comes before that draw may be shown. */
export function traceOf({ election, reform }: Question, answered: Answer): Trace {
  return (answered instanceof LotNeededError ? allocate(election, { ...reform, seed: "any" }) : answered).trace;
}

export function isSimulatedLot(step: Step): step is LotStep & { source: "simulated" } {
  return step.kind === "lot" && step.source === "simulated";
}

/** None if a tie has too many outcomes to follow. */
function resultsOf(answered: Answer): Result[] {
  return answered instanceof LotNeededError ? (answered.outcomes ?? []) : [answered];
}

function rangeOf(figures: readonly number[]): SeatRange | undefined {
  const distinct = [...new Set(figures)];
  return distinct.length > 0 ? { least: Math.min(...distinct), most: Math.max(...distinct) } : undefined;
}

export function seatRange(answered: Answer, list: Id): SeatRange | undefined {
  return rangeOf(resultsOf(answered).map(({ seats }) => seats[list] ?? 0));
}

export function fewestVacant(answered: Answer): number {
  return rangeOf(resultsOf(answered).map(({ vacant }) => vacant))?.least ?? 0;
}

export type Narrators = Readonly<Record<Language, Narrator>>;

export function narratorsOf(trace: Trace): Narrators {
  return { en: new Narrator(trace, "en"), nl: new Narrator(trace, "nl") };
}
