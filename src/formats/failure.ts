import { KieswetError } from "../election/errors.ts";
import type { ReadFailure } from "./source.ts";

/** A typed error as the reading that it ended, in `file` unless it has a place. Any other error is a bug, and goes on. */
export function failure(error: unknown, file: string): ReadFailure {
  if (!(error instanceof KieswetError)) throw error;
  return { error: error.problem.place ? error : error.within(file) };
}
