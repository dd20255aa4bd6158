/* One share of the random draws, in a form that passes between threads. Such a thread loads nothing else. */
import { type DrawJob, type DrawTally, runDraws } from "../analysis/simulate/perturb.ts";
import { KieswetError, type Problem } from "../model/errors.ts";

export type DrawReply = { tally: DrawTally } | { code: string; problem: Problem };

export function answerDraws(job: DrawJob): DrawReply {
  try {
    return { tally: runDraws(job) };
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    // An error loses its own fields on the way between threads.
    return { code: error.code, problem: error.problem };
  }
}
