import { KieswetError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";
import type { ReadFailure } from "./source.ts";

/** A typed error as the reading that it ended, in `file` unless it has a place. Any other error is a bug, and goes on. */
export function failure(error: unknown, file: string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.problem.place ? error : error.within(file) };
}

/** The same, with `origin` put in front of any place that the error has. */
export function failureIn(error: unknown, origin: Phrase | string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.within(origin) };
}
