import type { Id } from "../../election/types.ts";
import { allocate } from "../../engine/allocate.ts";
import { LotNeededError } from "../../engine/lot-needed.ts";
import { Narrator } from "../../report/narrator.ts";
import type { Language } from "../../text/language.ts";
import type { Allocation, Result, Trace } from "../../trace/types.ts";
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

/** Undefined if a tie has too many outcomes to follow. */
export function seatRange(answered: Answer, list: Id): SeatRange | undefined {
  const results: Result[] = answered instanceof LotNeededError ? (answered.outcomes ?? []) : [answered];
  const seats = [...new Set(results.map((result) => result.seats[list] ?? 0))];
  return seats.length > 0 ? { least: Math.min(...seats), most: Math.max(...seats) } : undefined;
}

export type Narrators = Readonly<Record<Language, Narrator>>;

export function narratorsOf(trace: Trace): Narrators {
  return { en: new Narrator(trace, "en"), nl: new Narrator(trace, "nl") };
}
