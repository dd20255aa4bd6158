import { asWhatIf, changeVotes } from "../../analysis/simulate/what-if.ts";
import { amendCase } from "../../formats/supplied.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { allocate, isSuccessionLot, LotNeededError } from "../../law/index.ts";
import { listName } from "../../model/election/names.ts";
import type { Election, Id, RecordedLot } from "../../model/election/types.ts";
import { within } from "../../model/errors.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Language } from "../../model/text/language.ts";
import type { LotStep } from "../../model/trace/seat-steps.ts";
import type { Allocation, Result, Step, Trace } from "../../model/trace/types.ts";
import { Narrator } from "../../report/narrator.ts";
import { TERMS } from "../../web/state/words.ts";
import { isWhatIf, type Recorded, type WhatIf } from "./input.ts";
import type { Question, SeatRange, Subject } from "./views.ts";

/** The real election, and what the reader knows about it. */
export interface Known {
  subject: Subject;
  recorded: Recorded;
}

/** A lot under chapter W has no part in the count. */
export function underTheLaw({ subject, recorded }: Known): Subject {
  const deceased = (recorded.deceased ?? []).map(([list, candidate]) => ({ list, candidate }));
  const lots = (own: RecordedLot[]): RecordedLot[] => (recorded.lots ?? own).filter((lot) => !isSuccessionLot(lot));
  return amendCase(subject, { deceased, lots });
}

/** The page prints figures with separators, so it takes them back with separators. */
function withoutSeparators(typed: string): string {
  const [, sign = "", figure = ""] = /^\s*([+-]?)(.*)$/s.exec(typed.replace("−", "-")) ?? [];
  return figure.includes("%") ? sign + figure : sign + parseCount(figure);
}

function withTypedVotes(real: Election, votes: WhatIf["votes"]): Election {
  let election = real;
  for (const [list, typed] of votes) {
    const field = inBoth((language) => listName(real, list, language));
    election = within(field, () => changeVotes(election, list, withoutSeparators(typed), real));
  }
  return election;
}

export function underWhatIf(real: Election, whatIf: WhatIf): Question {
  if (!isWhatIf(whatIf)) return { election: real, reform: {} };
  const [threshold, seats, method] = [whatIf.threshold?.trim(), whatIf.seats?.trim(), whatIf.method];
  const combinations = whatIf.combinations?.filter((members) => members.length > 1);
  const reform: Reform = {
    ...(threshold && { threshold }),
    ...(seats && { seats: within(TERMS.seats, () => parseCount(seats)) }),
    ...(method && { method }),
    ...(combinations?.length && { combinations: true }),
  };
  const changed = { ...(combinations && { combinations }), ...(whatIf.lots && { lots: whatIf.lots }) };
  const election = { ...withTypedVotes(real, whatIf.votes), ...changed };
  return { election: asWhatIf(election), reform };
}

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
